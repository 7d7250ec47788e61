import GithubSlugger from "github-slugger";
import type { Context } from "../context.ts";
import { addressesOf } from "../reading/addresses.ts";
import { headingsOf } from "../reading/headings.ts";
import { maskCode } from "../reading/mask.ts";
import { type Report, type Rule, report } from "../rule.ts";
import { didYouMean } from "../suggest.ts";

export const brokenAnchor: Rule = {
  id: "broken-anchor",
  severity: "error",
  summary: "A link's #fragment names no heading or entry on the page.",
  *check(context: Context): Iterable<Report> {
    const known = new Map<string, Set<string> | undefined>();
    for (const address of addressesOf(context)) {
      const {
        paths: [path = ""],
        fragment,
        written,
        isImage,
      } = address;
      if (isImage || fragment === "") continue;
      if (!known.has(path)) known.set(path, anchorsOf(context, path));
      const anchors = known.get(path);
      if (!anchors || anchors.has(fragment) || anchors.has(fragment.toLowerCase())) continue;
      const advice =
        didYouMean(fragment, anchors, "#") || " Correct it, or link to an entry with `{@link name}`.";
      yield report(
        address,
        `${written.startsWith("#") ? "this page" : path} has no anchor \`#${fragment}\`.${advice}`,
        written,
      );
    }
  },
};

/** The anchors that GitHub gives a file's headings, those in its HTML, and the published ones of its entries. */
function anchorsOf({ sheets, subjects, input }: Context, path: string): Set<string> | undefined {
  const text =
    sheets.find(({ file }) => file === path)?.text ?? (path === "README.md" ? input.read(path) : undefined);
  if (text === undefined) return undefined;
  const slugger = new GithubSlugger();
  return new Set([
    ...headingsOf(text).map((heading) => slugger.slug(wordsOf(heading.text))),
    ...[...maskCode(text).matchAll(/<[^<>]*\s(?:id|name)="([^"]+)"/g)].map((match) => match[1] ?? ""),
    ...subjects.flatMap(({ file, item }) => (file === path && item ? [item.anchor] : [])),
  ]);
}

function wordsOf(heading: string): string {
  return heading
    .replace(/\{@link\w*\s+([^\s|}]+)[\s|]*([^}]*)\}/g, (_, target: string, label: string) => label || target)
    .replace(/`([^`]*)`|!?\[([^\]]*)\]\([^)]*\)|<\/?[a-z]+\b[^<>]*>|(?<!\w)_+|_+(?!\w)/g, "$1$2")
    .trim();
}
