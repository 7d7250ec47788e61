import type { RootContent } from "mdast";
import type { Publication } from "../../publication/publication.ts";
import { type Helpers, raw } from "../../templates/engine.ts";
import { codeTokens, shortSignatures } from "../../view/code-tokens.ts";
import { type Linker, resolveProse, summarize } from "../../view/prose.ts";
import type { Code, Link, Prose } from "../../view/types.ts";
import { type ProsePlace, paragraph, printBlocks, printInline } from "./print-prose.ts";
import type { Address, Printer } from "./printer.ts";
import type { SectionNesting } from "./section-nesting.ts";

type Options = Handlebars.HelperOptions;

/** The page that is being written. */
export interface DocumentPage {
  publication: Publication;
  printer: Printer;
  nesting: SectionNesting;
  linker: Linker;
  addressOf(link: Link): Address;
  /** What tells the heading with this anchor from another of the same title. */
  suffixOf(anchor: string): string;
}

/** Around a term, inside `terms`. No text can hold these. */
const TERM_START = "\uFDD0";
const TERM_END = "\uFDD1";

const WIDEST_SIGNATURE = 100;

/** The helpers of the templates that POD, man pages, DocBook and the terminal share. */
export function documentHelpers(page: DocumentPage): Helpers {
  const { publication, printer, nesting, addressOf } = page;
  const nested: ProsePlace = { printer, addressOf };
  let place: ProsePlace = {
    ...nested,
    heading: (level, inline, title) => nesting.start(level, inline, title, nesting.slug(title)),
  };
  const treeOf = (prose: Prose): RootContent[] => resolveProse(publication, prose, page.linker);
  const block = (print: (inner: string) => string) =>
    function (this: unknown, options: Options): string {
      return print(options.fn(this));
    };
  return {
    sections: block((blocks) => blocks + nesting.end()),
    heading: (level: number, title: string, { hash: { anchor = "" } }: Options) => {
      const full = title + page.suffixOf(anchor);
      return raw(nesting.start(level, printer.text(full), full, anchor));
    },
    below: (level: number) => level + 1,
    p: block((inline) => paragraph(inline, place)),
    strong: block(printer.strong),
    code: (text: string) => raw(printer.code([{ text }])),
    linked(this: unknown, link: Link, options: Options): string {
      return printer.link(options.fn(this), addressOf(link));
    },
    type: (code: Code) => {
      const tokens = codeTokens(publication, code);
      return raw(printer.code(tokens.map(({ text, link }) => ({ text, address: link && addressOf(link) }))));
    },
    signature: (code: Code[] | string) =>
      raw(printer.verbatim(typeof code === "string" ? code : code.map(({ text }) => text).join("\n"), "ts")),
    shortSignatures: (codes: Code[]) => raw(printer.verbatim(shortSignatures(codes, WIDEST_SIGNATURE), "ts")),
    target: (anchor: string) => raw(printer.target?.(anchor) ?? ""),
    prose: (prose: Prose | null, { hash }: Options) =>
      raw(prose ? printBlocks(withLead(treeOf(prose), hash.lead), place) : ""),
    guide: (prose: Prose, { hash }: Options) =>
      raw(printBlocks(guideBody(treeOf(prose), hash.opening), place)),
    summary: (prose: Prose | null, { hash }: Options) => {
      const sentence = prose ? printInline(summarize(publication, prose), place) : "";
      return raw(sentence && printer.text(hash.lead ?? "") + sentence);
    },
    list: (items: Prose[]) => raw(printer.list(items.map((item) => printBlocks(treeOf(item), nested)))),
    term: block((inline) => TERM_START + inline + TERM_END),
    terms(this: unknown, options: Options): string {
      const outer = place;
      place = nested;
      const [before = "", ...terms] = options.fn(this).split(TERM_START);
      place = outer;
      const pairs = terms.map((each) => each.split(TERM_END));
      if (pairs.length === 0) return before;
      return printer.terms(pairs.map(([term = "", body = ""]) => ({ term, body: body.replace(/^\n+/, "") })));
    },
  };
}

/** Opens prose with bold words, in its first paragraph if it starts with one. */
function withLead(nodes: RootContent[], lead: string | undefined): RootContent[] {
  if (!lead) return nodes;
  const strong = { type: "strong", children: [{ type: "text", value: lead }] } satisfies RootContent;
  const [first, ...rest] = nodes;
  if (first?.type !== "paragraph") return [strong, ...nodes];
  return [{ ...first, children: [strong, { type: "text", value: " " }, ...first.children] }, ...rest];
}

/** A guide without the title that its layout shows, and with a heading over any text that comes before its own. */
function guideBody(nodes: RootContent[], opening: string | undefined): RootContent[] {
  const title = nodes.findIndex((node) => node.type === "heading" && node.depth === 1);
  const body = title === -1 ? nodes : nodes.toSpliced(title, 1);
  if (!opening || body.length === 0 || body[0]?.type === "heading") return body;
  return [{ type: "heading", depth: 2, children: [{ type: "text", value: opening }] }, ...body];
}
