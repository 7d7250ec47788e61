// Reads `_outline.md`. The renderer arranges by what is sound in it and the checker reports the rest, so the two cannot disagree.
import { posix } from "node:path";
import {
  findHeadings,
  findLinks,
  findNameLinks,
  headingTitle,
  type NestedItem,
  nestedItems,
  plainText,
  withoutComments,
} from "@podstage/markdown";
import {
  type Catalog,
  type Page,
  type Position,
  type PublicModule,
  remember,
  type Target,
  titleOf,
} from "@podstage/model";
import { decodeAddress } from "./links.ts";
import { moduleOf, type Resolver } from "./resolver.ts";

/** One item of an outline. */
export interface OutlineNode {
  /** A group's name, or a link's label. Empty if the target is to have its own title. */
  title: string;
  /** What it links to. A group has nothing. */
  target: Target | Page | undefined;
  /** The prose below a group's name. */
  description: string;
  /** The path of the page that it is to have, without an extension. */
  address: string | undefined;
  children: OutlineNode[];
  /** The outline that it is in. */
  file: Page;
}

/** A mistake, at its place in the page's text after any front matter. */
export interface OutlineProblem extends Position {
  message: string;
  /** The name, if the mistake is a `{@link}` that leads nowhere. */
  name?: string;
}

/** A `{@link}` in an outline, with its line, and what it is looked up in first. */
export interface OutlineLink {
  name: string;
  line: number;
  scope: Target | undefined;
}

export interface Outline {
  nodes: OutlineNode[];
  problems: OutlineProblem[];
  links: OutlineLink[];
}

/** What the formats themselves write beside the modules' pages, and what site generators take for a folder's index. */
export const RESERVED_PATHS = "index readme modules guides media assets public api llms 404".split(" ");

const ADDRESS = /\s+(?:->|→)\s*`?([^\s`]*)`?$/;
/** `serve` keeps an unchanged page from one build to the next. */
const knownItems = new WeakMap<Page, ReturnType<typeof nestedItems>>();

/** A mistake costs only its own item: what is below a dead link takes that link's place. */
export function readOutline(file: Page, catalog: Catalog, resolver: Resolver): Outline {
  const { items, stray } = remember(knownItems, file, () => nestedItems(file.doc.description));
  const problems: OutlineProblem[] = stray.map((at) => ({
    ...at,
    message:
      "this text is not in the list, so it is not published. Indent it under a group, or move it to a guide.",
  }));
  const links: OutlineLink[] = [];
  const addresses = new Set<string>();
  const read = (item: NestedItem, scope: Target | undefined): OutlineNode[] => {
    const complain = (message: string, name?: string): undefined =>
      void problems.push({ line: item.line, column: item.column, message, ...(name && { name }) });
    const [first = "", ...rest] = withoutComments(item.text).split("\n");
    const text = first.trim().replace(ADDRESS, "");
    const description = withoutComments(`${rest.join("\n")}\n\n${item.more}`).trim();
    const link = linkIn(text);
    if (link?.isName) links.push({ name: link.target, line: item.line, scope });
    const target =
      link && ((link.isName && resolver.resolve(link.target, scope)) || guideAt(link.target, file, catalog));
    const below = (): OutlineNode[] =>
      item.children.flatMap((child) => read(child, target && "is" in target ? target : scope));
    if (link && !target) {
      complain(`the link to \`${link.target}\` leads nowhere.`, link.isName ? link.target : undefined);
      return below();
    }
    if (!link && text === "") return below();
    if (link && (link.length < text.length || description !== ""))
      complain("an item is one link, or the name of a group. The rest of this one is not published.");
    const written = ADDRESS.exec(first.trim())?.[1];
    const address = written?.replace(/^\.?\/|\.(?:html|md)$/g, "").replace(/\/$/, "/index");
    const fault = address === undefined ? undefined : faultOfAddress(address, target, addresses);
    if (fault) complain(`\`${written}\` ${fault}`);
    else if (address) addresses.add(address.toLowerCase());
    const title = link ? link.label : plainText(text);
    return [
      {
        title,
        target: target || undefined,
        description,
        address: fault ? undefined : address,
        children: below(),
        file,
      },
    ];
  };
  const nodes = items.flatMap((item) => read(item, mainModuleOf(file, catalog)));
  return { nodes, problems, links };
}

/** The module that a package's outline is about. */
export function mainModuleOf({ package: from }: Page, { modules }: Catalog): PublicModule | undefined {
  return from ? modules.find(({ name }) => `${name.from}/`.startsWith(`${from.name}/`)) : modules[0];
}

/** The shortest name that leads to a target from a place in an outline. */
export function linkName(target: Target, scope: Target | undefined, resolver: Resolver): string | undefined {
  const module = titleOf(moduleOf(target).name);
  const names =
    target.is === "module"
      ? [module, `${module}!`]
      : [target.name, `${target.name}()`, `${module}!${target.name}`];
  return names.find((name) => !/[\s|{}]/.test(name) && resolver.resolve(name, scope) === target);
}

/** Why a page cannot have a path, if it cannot. */
export function faultOfPath(path: string): string | undefined {
  if (!path.split("/").every((step) => /^[\p{L}\p{N}_$@][\p{L}\p{N}_$@.-]*(?<!\.)$/u.test(step)))
    return "is no path for a page. Use letters, digits, hyphens and slashes, as in `reference/errors`.";
  return RESERVED_PATHS.includes(path.toLowerCase()) || /^(?:assets|media)\//i.test(path)
    ? "is a path that podstage needs for itself. Choose another."
    : undefined;
}

function faultOfAddress(address: string, target: unknown, taken: ReadonlySet<string>): string | undefined {
  if ((target as Target | undefined)?.is === "item" && (target as { owner?: unknown }).owner)
    return "cannot be a member's page, as members stand with their owner.";
  return taken.has(address.toLowerCase())
    ? "is already the page of an item above. Choose another."
    : faultOfPath(address);
}

/** The link that an item opens with: a `{@link}`, or a Markdown link. */
function linkIn(
  text: string,
): { target: string; label: string; length: number; isName: boolean } | undefined {
  const [name] = findNameLinks(text);
  if (name)
    return { target: name.target, label: plainText(name.label), length: name.end - name.start, isName: true };
  const [link] = findLinks(text);
  const written = /\[(.*?)\]\(.*?\)/.exec(text);
  if (!link || !written) return undefined;
  return {
    target: link.destination.url,
    label: plainText(written[1] ?? ""),
    length: written[0].length,
    isName: false,
  };
}

/** A guide goes by its path from the outline, with or without `guides/` and the extension, or by its title. */
function guideAt(name: string, outline: Page, { guides }: Catalog): Page | undefined {
  const folder = posix.dirname(outline.path);
  const bare = (path: string): string => path.replace(/\.md$/i, "").toLowerCase();
  const paths = ["", "guides"].map((inner) => bare(posix.join(folder, inner, decodeAddress(name))));
  const hasTitle = ({ doc }: Page): boolean =>
    findHeadings(doc.description).some(
      ({ level, text }) => level === 1 && headingTitle(text).trim() === name,
    );
  return guides.find(({ path }) => paths.includes(bare(path))) ?? guides.find(hasTitle);
}
