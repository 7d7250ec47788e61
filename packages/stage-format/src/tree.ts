import { frontMatterOf } from "@podstage/markdown";
import { type Entry, PodstageError, type Problem, type PublicName, stageTag, within } from "@podstage/model";
import type { Block, FenceBlock, FieldBlock, HeadingBlock } from "./block.ts";
import { joinBlocks, SIGNATURE_INFO, spareLinesAfter } from "./block.ts";
import { hasFacts } from "./field.ts";
import { readTagged, type Tagged } from "./heading.ts";
import { scanBlocks } from "./scan.ts";

/** A stage file's structure, with all of its bytes. */
export interface PageTree {
  path: string;
  kind: "module" | "file" | "guide";
  source: string;
  scopes: PublicName[];
  /** Blank lines at the start, or front matter and the blank lines after it. */
  prefix: string;
  /** What stands above the title: the format comment, for one. */
  preamble: Block[];
  title?: HeadingBlock;
  body: Block[];
  items: (SectionNode | EntryNode)[];
  problems: Problem[];
}

export interface SectionNode {
  role: "section";
  heading: HeadingBlock;
  body: Block[];
}

export interface EntryNode {
  role: "entry";
  kind: Entry["kind"];
  name: string;
  static: boolean;
  exports: PublicName[];
  heading: HeadingBlock;
  /** What stands above the first signature. */
  body: Block[];
  signatures: SignatureNode[];
  members: EntryNode[];
}

export interface SignatureNode {
  fence: FenceBlock;
  body: Block[];
}

export const FORMAT = 3;
export const FORMAT_COMMENT = formatComment(FORMAT);
const FORMAT_PATTERN = /^\s*<!--\s*podstage\s+format\s+(\d+)\s*-->\s*$/i;
const BLANK_LINES = /^(?:[ \t]*\n)*(?:[ \t]+$)?/;
/** The start of a declaration, up to its name: `export function half` */
const DECLARATION =
  /^(?:export |declare |abstract |async )*(?:function|class|interface|type|enum|const) ([^\s(<:=]+)/;
const NAMELESS: readonly string[] = ["constructor", "call", "construct"];

/**
 * Reads a stage file with LF line ends. Any text gives a tree, unless it is of a later format.
 * @param file - How an error names the file.
 */
export function readTree(text: string, path: string, file: string = path): PageTree {
  const matter = frontMatterOf(text);
  const prefix = matter + (BLANK_LINES.exec(text.slice(matter.length))?.[0] ?? "");
  const blocks = prefix === text ? [] : scanBlocks(text, prefix.split("\n").length - 1);
  const tags = blocks.map((block) => (block.kind === "heading" ? readTagged(block.text) : undefined));
  const page: PageTree = {
    ...{ path, kind: "guide", source: "", scopes: [], prefix },
    ...{ preamble: [], body: [], items: [], problems: [] },
  };
  refuseLaterFormat(blocks, file);
  if (tags.some((tag) => tag?.strict && (tag.role === "title" || tag.role === "entry"))) page.kind = "file";
  else tags.fill(undefined);

  const titleName = fillTree(page, blocks, tags);
  readPlaces(page, titleName);
  return page;
}

export function printTree(page: Pick<PageTree, "prefix" | "preamble" | "title" | "body" | "items">): string {
  const title = page.title ? [page.title] : [];
  const blocks = [...page.preamble, ...title, ...page.body, ...page.items.flatMap(blocksOf)];
  if (blocks.length === 0) return page.prefix;
  const found = blocks.at(-1)?.found;
  const prefix = page.prefix === "" || page.prefix.endsWith("\n") ? page.prefix : `${page.prefix}\n`;
  return (
    prefix +
    joinBlocks(blocks) +
    (found && found.nextLine === undefined ? found.gap : `\n${spareLinesAfter(blocks.at(-1))}`)
  );
}

export function blocksOf(item: SectionNode | EntryNode): Block[] {
  if (item.role === "section") return [item.heading, ...item.body];
  const signatures = item.signatures.flatMap(({ fence, body }) => [fence, ...body]);
  return [item.heading, ...item.body, ...signatures, ...item.members.flatMap(blocksOf)];
}

export function fieldsOf(body: readonly Block[], tag?: string): FieldBlock[] {
  return body.filter(
    (block): block is FieldBlock => block.kind === "field" && (!tag || block.field.tag === tag),
  );
}

export function isFormatComment(block: Block): boolean {
  return block.kind === "prose" && FORMAT_PATTERN.test(block.raw);
}

export function formatComment(format: number): string {
  return `<!-- podstage format ${format} -->`;
}

/** The stage format that a page is in. One that does not say is in the first. */
export function formatOf({ preamble }: PageTree): number {
  return Number(FORMAT_PATTERN.exec(preamble.find(isFormatComment)?.raw ?? "")?.[1] ?? 1);
}

/** Deals the blocks out to the page's parts, and returns the name in its title. */
function fillTree(page: PageTree, blocks: readonly Block[], tags: readonly (Tagged | undefined)[]): string {
  const sections = findSections(blocks, tags);
  let titleName = "";
  let body = page.body;
  let entry: EntryNode | undefined;
  let current: EntryNode | undefined;
  for (const [index, block] of blocks.entries()) {
    const tag = tags[index];
    const problem = problemOf(block, tag, page, entry);
    if (problem) page.problems.push({ ...problem, line: block.found?.line ?? 1, column: 1 });
    if (block.kind === "heading" && tag && tag.role !== "unknown" && !problem) {
      if (tag.role === "title") {
        page.preamble = body.splice(0);
        [page.title, page.kind, titleName] = [block, tag.kind, tag.name];
        continue;
      }
      body = [];
      const identity = { kind: tag.kind, name: tag.name, static: tag.static, exports: [] };
      current = { role: "entry", ...identity, heading: block, body, signatures: [], members: [] };
      (tag.role === "entry" ? page.items : entry?.members)?.push(current);
      if (tag.role === "entry") entry = current;
    } else if (block.kind === "heading" && sections.has(index)) {
      [body, current] = [[], undefined];
      page.items.push({ role: "section", heading: block, body });
    } else if (block.kind === "fence" && current && isSignature(blocks, tags, index, current)) {
      body = [];
      current.signatures.push({ fence: block, body });
    } else if (block.kind === "field" && !current && body !== page.body) {
      body.push({ kind: "prose", raw: block.raw, ...(block.found && { found: block.found }) });
    } else body.push(block);
  }
  if (!page.title && page.body[0] && isFormatComment(page.body[0])) page.preamble = page.body.splice(0, 1);
  return titleName;
}

/** An untagged `##` heading starts a section, unless more of the entry above it follows. */
function findSections(blocks: readonly Block[], tags: readonly (Tagged | undefined)[]): Set<number> {
  const sections = new Set<number>();
  const firstEntry = tags.findIndex((tag) => tag?.role === "entry");
  let entryGoesOn = false;
  for (let index = blocks.length - 1; index >= 0; index -= 1) {
    const [block, role] = [blocks[index], tags[index]?.role];
    if (role === "entry") entryGoesOn = false;
    else if (firstEntry !== -1 && index > firstEntry) {
      entryGoesOn ||= role === "member" || block?.kind === "field" || isMarkedSignature(block);
    }
    if (block?.kind === "heading" && block.level === 2 && role !== "entry" && !entryGoesOn)
      sections.add(index);
  }
  return sections;
}

/** A plain `ts` fence right under the heading counts too, if it declares the entry and none is marked. */
function isSignature(
  blocks: readonly Block[],
  tags: readonly (Tagged | undefined)[],
  index: number,
  entry: EntryNode,
): boolean {
  const block = blocks[index];
  if (isMarkedSignature(block)) return true;
  if (block?.kind !== "fence" || blocks[index - 1] !== entry.heading) return false;
  if (DECLARATION.exec(block.code)?.[1] !== entry.name) return false;
  for (let next = index + 1; next < blocks.length && !tags[next]; next += 1) {
    if (isMarkedSignature(blocks[next])) return false;
  }
  return true;
}

function isMarkedSignature(block: Block | undefined): boolean {
  return block?.kind === "fence" && SIGNATURE_INFO.test(block.info);
}

function problemOf(
  block: Block,
  tag: Tagged | undefined,
  page: PageTree,
  entry: EntryNode | undefined,
): Omit<Problem, "line" | "column"> | undefined {
  const malformed = (message: string): Omit<Problem, "line" | "column"> => ({
    kind: "malformed-tag",
    message,
  });
  if (block.kind === "fence" && !block.closed) {
    return { kind: "unclosed-fence", message: "this fence is never closed. Add its closing line." };
  }
  if (block.kind === "field" && page.kind !== "guide") {
    const { tag: name } = block.field;
    const needsName = hasFacts(name) && name !== "return" && !stageTag(name)?.flag;
    if (!needsName || block.field.name !== undefined) return undefined;
    return malformed(`@${name} needs a name in backticks after its colon.`);
  }
  if (!tag) return undefined;
  if (tag.role === "unknown")
    return { kind: "unknown-tag", tag: tag.tag, message: `@${tag.tag} is no heading tag.` };
  if (tag.role === "title") {
    if (!page.title && page.items.length === 0) return undefined;
    return malformed(`a page has one @module or @file title, at its top.`);
  }
  if (tag.name === "" && !NAMELESS.includes(tag.kind))
    return malformed("this heading needs a name after its tag.");
  if (tag.role === "member" && !entry) return malformed("this member has no entry above it.");
  return undefined;
}

function readPlaces(page: PageTree, titleName: string): void {
  const named = (body: readonly Block[], tag: string): { name: string; type: string }[] =>
    fieldsOf(body, tag).flatMap(({ field: { name, type = "" } }) =>
      name === undefined ? [] : [{ name, type }],
    );
  page.source = page.kind === "module" ? (named(page.body, "source")[0]?.name ?? "") : titleName;
  page.scopes = named(page.body, "from").map(({ name, type }) => ({ from: name, name: type }));
  if (page.kind === "module" && page.scopes.length === 0) page.scopes = [{ from: titleName, name: "" }];
  for (const item of page.items) {
    if (item.role !== "entry") continue;
    const bodies = [...item.body, ...item.signatures.flatMap(({ body }) => body)];
    item.exports = named(bodies, "export").map(({ name, type }) => ({ from: type, name }));
    const isImported = named(item.body, "addsTo").length + fieldsOf(item.body, "notExported").length === 0;
    if (item.exports.length === 0 && isImported)
      item.exports = page.scopes.map((scope) => within(scope, item.name));
  }
}

function refuseLaterFormat(blocks: readonly Block[], file: string): void {
  const comment = blocks.slice(0, 8).find(isFormatComment);
  const format = Number(FORMAT_PATTERN.exec(comment?.raw ?? "")?.[1] ?? FORMAT);
  if (format <= FORMAT) return;
  const cause = `this file is in stage format ${format}, and this podstage reads ${FORMAT}. Upgrade podstage.`;
  throw new PodstageError(cause, { file, line: comment?.found?.line ?? 1 });
}
