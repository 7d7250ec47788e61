import type { Context } from "../context.ts";
import { addressesOf, isInProject } from "../reading/addresses.ts";
import { type Report, type Rule, report } from "../rule.ts";
import { didYouMean } from "../suggest.ts";

export const brokenLink: Rule = {
  id: "broken-link",
  severity: "error",
  summary: "A link leads to no page or file.",
  *check(context: Context): Iterable<Report> {
    const { sheets, subjects, input } = context;
    const shown = new Set(
      [
        ...sheets.filter(({ published, module, page }) => published && (module || page.kind === "guide")),
        ...subjects.filter(({ item }) => item).map(({ sheet }) => sheet),
      ].map(({ file }) => file),
    );
    const isPage = (path: string): boolean => path.startsWith(`${input.stage2}/`) && /\.md$/i.test(path);
    for (const address of addressesOf(context)) {
      const { written, paths, isImage, fragment } = address;
      if (isImage || (written.startsWith("#") && fragment !== "")) continue;
      if (
        written !== "" &&
        paths.some((path) => (isPage(path) ? shown.has(path) : isInProject(context, path)))
      )
        continue;
      const [path = ""] = paths;
      const cause = sheets.some(({ file }) => file === path)
        ? `${path} is not published`
        : `the project has no ${path}`;
      const advice = didYouMean(
        path.slice(input.stage2.length),
        [...shown].map((file) => file.slice(input.stage2.length)),
        input.stage2,
      );
      const message =
        written === ""
          ? "this link has no address. Give it one."
          : `the link to \`${written}\` leads nowhere: ${cause}.${advice || " Correct the path, or give a full URL."}`;
      yield report(address, message, written);
    }
  },
};
