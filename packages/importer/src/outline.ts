// A hand-written file as a tree of its headings.
import { posix } from "node:path";
import {
  distributeDefinitions,
  frontMatterOf,
  headingTitle,
  htmlIds,
  pageSlugger,
  withInlineLinks,
  withoutMdx,
} from "@podstage/markdown";
import { type Block, scanBlocks } from "@podstage/stage-format";

export interface Document {
  /** From the project's folder, with forward slashes. */
  path: string;
  /** With LF line ends. */
  text: string;
}

/** A heading and what stands under it. A file as a whole is one too, of level 0. */
export interface Part {
  file: string;
  line: number;
  level: number;
  /** The heading's Markdown. A file's is its front matter's title. */
  heading: string;
  /** The same as readers see it. */
  title: string;
  /** The fragments that lead to it: its heading's, and those of HTML anchors in it. */
  anchors: string[];
  blocks: Block[];
  children: Part[];
  parent?: Part;
  frontMatter?: string;
}

/** ` {#custom-id}` after a heading. */
const CUSTOM_ID = /\s*\\?\{#([^\s{}]+)\}$/;
const HTML_HEADING = /^<h([1-6])\b[^<>]*>([^<>\n]+)<\/h\1>$/i;

export function outlineOf({ path, text }: Document): Part {
  const frontMatter = frontMatterOf(text);
  const rest = text.slice(frontMatter.length);
  const body = withInlineLinks(/\.mdx$/i.test(path) ? withoutMdx(rest) : rest);
  const title = /^title:[ \t]*(["']?)(.*)\1[ \t]*$/m.exec(frontMatter)?.[2] ?? "";
  const root: Part = {
    file: path,
    line: 1,
    level: 0,
    heading: title,
    title,
    anchors: [""],
    blocks: [],
    children: [],
    frontMatter,
  };
  const blocks = scanBlocks(frontMatter.replace(/[^\n]/g, "") + body);
  const footnoted = distributeDefinitions(blocks.map(({ raw }) => raw));
  const slug = pageSlugger();
  let current = root;
  for (const block of blocks) {
    const heading = headingOf(block);
    if (heading) {
      let parent = current;
      while (parent.parent && parent.level >= heading.level) parent = parent.parent;
      const written = heading.text.replace(CUSTOM_ID, "");
      const seen = headingTitle(written).trim();
      const anchors = [slug(seen), ...(CUSTOM_ID.exec(heading.text)?.slice(1) ?? [])];
      current = {
        file: path,
        line: lineOf(block),
        level: heading.level,
        heading: written,
        title: seen,
        anchors,
        blocks: [],
        children: [],
        parent,
      };
      parent.children.push(current);
    } else if (footnoted.get(block.raw)?.trim() !== "")
      current.blocks.push({ ...block, raw: footnoted.get(block.raw) ?? block.raw });
    if (block.kind !== "fence") current.anchors.push(...htmlIds(block.raw));
  }
  return root;
}

/** A part and all below it, in the order in which they were written. */
export function partsIn(part: Part): Part[] {
  return [part, ...part.children.flatMap(partsIn)];
}

/** The parts above one, the nearest first. */
export function partsAbove({ parent }: Part): Part[] {
  return parent ? [parent, ...partsAbove(parent)] : [];
}

/** The headings that stand right above a part's own, with nothing under them, and share its text. The part is last. */
export function stackOf(part: Part): Part[] {
  const before = part.parent?.children[part.parent.children.indexOf(part) - 1];
  return before?.level === part.level && before.blocks.length + before.children.length === 0
    ? [...stackOf(before), part]
    : [part];
}

/** What a file is called: `chunk` for `array/chunk.md` and for `chunk/index.md`. */
export function stemOf(file: string): string {
  const { name, dir } = posix.parse(file);
  return /^(?:index|readme)$/i.test(name) && dir !== "" ? posix.basename(dir) : name;
}

export function lineOf({ found }: Block): number {
  return found?.line ?? 1;
}

function headingOf(block: Block): { level: number; text: string } | undefined {
  if (block.kind === "heading") return block;
  const [, level, text = ""] = HTML_HEADING.exec(block.raw) ?? [];
  return level ? { level: Number(level), text } : undefined;
}
