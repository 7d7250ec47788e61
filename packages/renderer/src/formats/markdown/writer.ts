import {
  codeFence,
  escapeCode,
  escapeText,
  pageSlugger,
  rewrite,
  stringifyBlocks,
  stringifyInline,
  textOf,
} from "@podstage/markdown";
import { once, oncePer } from "@podstage/model";
import type { RootContent } from "mdast";
import { builtIns } from "../../generated/markdown.ts";
import type { MarkdownFlavor, Output } from "../../input.ts";
import { relativeUrl } from "../../publication/page-names.ts";
import type { Publication } from "../../publication/publication.ts";
import { type Helpers, loadTemplates, raw } from "../../templates/engine.ts";
import { codeTokens, shortSignatures } from "../../view/code-tokens.ts";
import { contentsView, movedView, pageView } from "../../view/page-view.ts";
import { type Linker, openingOf, resolveProse, summarize } from "../../view/prose.ts";
import type { Code, Link, PageView, Prose } from "../../view/types.ts";

type Options = Handlebars.HelperOptions;

/** What follows a heading's text to give it an anchor. The backslash keeps Docusaurus's form valid MDX. */
const HEADING_IDS: Readonly<Record<MarkdownFlavor, ((anchor: string) => string) | undefined>> = {
  github: undefined,
  vitepress: (anchor) => ` {#${anchor}}`,
  docusaurus: (anchor) => ` \\{#${anchor}}`,
};

/** A fence scrolls sideways, so a folded signature keeps its types up to this length. */
const WIDEST_SIGNATURE = 400;

/** Gives the function that writes a page as Markdown. */
async function markdownWriter(publication: Publication): Promise<(page: PageView) => string> {
  const templates = await loadTemplates(builtIns, publication.input.templates, escapeText);
  return (page) => `${templates.fill("layout", page, helpersFor(publication, page.link.page)).trimEnd()}\n`;
}

function helpersFor(publication: Publication, here: string): Helpers {
  const headingId = HEADING_IDS[publication.input.settings.markdownFlavor ?? "github"];
  const file = oncePer((path: string) => relativeUrl(here, path).replace(/^(?!\.\.\/)/, "./"));
  const near = publication.layout.nearLinks(here);
  const linker: Linker = {
    page(link) {
      const { page, anchor } = near(link);
      return (page === here && anchor ? "" : file(`${page}.md`)) + (anchor && `#${anchor}`);
    },
    media: ({ path }) => file(path),
  };
  const escapedTitle = oncePer(escapeText);
  const blocks = (prose: Prose): RootContent[] => {
    const nodes = rewrite(resolveProse(publication, prose, linker), withoutFenceMarks);
    return headingId && prose.level === 1 ? withHeadingIds(nodes, headingId) : nodes;
  };
  return {
    href: (link: Link) => raw(linker.page(link)),
    prose: (prose: Prose, { hash }: Options) => raw(afterLead(blocks(prose), hash.lead)),
    item: (prose: Prose | null, { hash }: Options) =>
      raw(prose ? afterLead(blocks(prose), hash.lead).replace(/\n(?=.)/g, "\n  ") : ""),
    below: (level: number) => level + 1,
    deeper: (indent: string) => `${indent}  `,
    summary: (prose: Prose | null, { hash }: Options) => {
      const sentence = prose ? stringifyInline(summarize(publication, prose)) : "";
      return raw(sentence && (hash.lead ?? "") + sentence);
    },
    opening: (prose: Prose | null) =>
      raw(prose ? stringifyInline(openingOf(publication, prose, linker)) : ""),
    cell(this: unknown, options: Options): string {
      return options.fn(this).replace(/\\?\n/g, " ").replace(/\\?\|/g, "\\|");
    },
    shortSignatures: (codes: Code[]) => raw(codeFence("ts", shortSignatures(codes, WIDEST_SIGNATURE))),
    code: (text: string) => raw(escapeCode(text)),
    type: (code: Code) => raw(linkedType(publication, code, linker)),
    signature: (code: Code[] | string) =>
      raw(codeFence("ts", typeof code === "string" ? code : code.map(({ text }) => text).join("\n"))),
    target: (anchor: string) => raw(anchor && `<a id="${anchor}"></a>`),
    heading: (level: number, title: string, { hash: { anchor } }: Options) => {
      const line = `${"#".repeat(Math.min(6, level))} ${escapedTitle(title)}`;
      if (!anchor) return raw(line);
      return raw(headingId ? line + headingId(anchor) : `<a id="${anchor}"></a>\n\n${line}`);
    },
  };
}

/** A first paragraph goes on the current line, after `lead`. Any other block starts below it. */
function afterLead(nodes: RootContent[], lead = ""): string {
  const opening = nodes[0]?.type === "paragraph" ? lead : "\n\n";
  return nodes.length === 0 ? "" : (lead && opening) + stringifyBlocks(nodes);
}

function linkedType(publication: Publication, code: Code, linker: Linker): string {
  let markdown = "";
  let unlinked = "";
  for (const { text, link } of codeTokens(publication, code)) {
    if (!link) unlinked += text;
    else {
      markdown += `${escapeCode(unlinked)}[${escapeCode(text)}](${linker.page(link)})`;
      unlinked = "";
    }
  }
  return markdown + escapeCode(unlinked);
}

/** Of a fence's opening line, only the language and a title mean the same everywhere. VitePress takes the rest for HTML. */
function withoutFenceMarks(node: RootContent): RootContent[] | undefined {
  if (node.type !== "code") return undefined;
  const lang = /^[\w+#-]+/.exec(node.lang ?? "")?.[0] ?? null;
  const meta = /\btitle="[\w ./-]*"/.exec(node.meta ?? "")?.[0] ?? null;
  return lang === node.lang && meta === node.meta ? undefined : [{ ...node, lang, meta }];
}

/** Site generators slug a guide's headings each in their own way, while links to them use GitHub's. */
function withHeadingIds(nodes: RootContent[], headingId: (anchor: string) => string): RootContent[] {
  const slug = pageSlugger();
  return rewrite(nodes, (node) => {
    const anchor = node.type === "heading" ? slug(textOf(node)) : "";
    if (node.type !== "heading" || anchor === "") return undefined;
    return [{ ...node, children: [...node.children, { type: "html", value: headingId(anchor) }] }];
  });
}

/** A Markdown file for each page, an index of them, and their images. */
export function planMarkdown(publication: Publication): Output[] {
  const writer = once(() => markdownWriter(publication));
  return [
    {
      path: "stage3/index.md",
      key: publication.keyOfContents(),
      render: async () => (await writer())(contentsView(publication, "index")),
    },
    ...publication.pageOutputs(
      (page) => `stage3/${page}.md`,
      async (topic) => (await writer())(pageView(publication, topic)),
    ),
    ...publication.movedOutputs(
      (page) => `stage3/${page}.md`,
      async (page) => (await writer())(movedView(publication, page)),
    ),
    ...publication.media("stage3"),
  ];
}
