import {
  fencedLines,
  findInlineSpans,
  isUrl,
  maskCodeSpans,
  opensWithBlock,
  replaceNameLinks,
  withoutComments,
} from "@podstage/markdown";
import { type Doc, type Field, joinProse, stageTag } from "@podstage/model";

const TAG_START = /(?<=^|[\s*])@(?=\S)/g;
/** TypeScript 5 finds tags even in a fence, where a backslash would show. This does not. */
const WORD_JOINER = "\u2060";
const NAMED = ["param", "typeParam"];

/** The text of a doc comment that says what these docs do, without its delimiters. It is empty if they say nothing. */
export function commentBody(docs: readonly Doc[]): string {
  const prose = [...docs.map(({ description }) => description), ...docs.map(({ notes }) => notes)];
  const tags = docs.flatMap(({ fields }) => fields).flatMap(tagOf);
  return joinProse([joinProse([...new Set(prose)].map(commentProse)), [...new Set(tags)].join("\n")]);
}

/** A comment's text, whose lines after the first have this margin. */
export function delimited(body: string, margin: string): string {
  const lines = body.replaceAll("*/", "*\\/").split(/[\n\u0085\u2028\u2029]/);
  if (lines.length === 1) return `/** ${lines[0]} */`;
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"].join(`\n${margin}`);
}

function tagOf({ tag, name, text }: Field): string[] {
  const prose = commentProse(text);
  // A field of an object type gets a comment of its own.
  if (tag === "field" || stageTag(tag)?.layout || (prose === "" && [...NAMED, "return"].includes(tag)))
    return [];
  const head = `@${stageTag(tag)?.jsdoc ?? tag}${NAMED.includes(tag) && name ? ` ${name} -` : ""}`;
  if (opensWithBlock(prose) || /^[|#] /.test(prose)) return [`${head}\n${prose}`];
  // The compiler would take an opening brace for the start of a type.
  return [`${head} ${prose.replace(/^\{(?!@link)/, "\\{")}`.trimEnd()];
}

/** Prose in which the compiler finds links, and no other tag. */
function commentProse(markdown: string): string {
  const linked = replaceNameLinks(withoutComments(markdown), ({ tag, target, label }) => {
    const name = isUrl(target) ? target : target.slice(target.lastIndexOf("!") + 1);
    return name === "" ? label || target.slice(0, -1) : `{@${tag} ${`${name} ${label}`.trim()}}`;
  });
  const lines = linked.split("\n");
  const fenced = fencedLines(lines);
  return lines
    .map((line, index) => (fenced[index] ? line.replace(TAG_START, `${WORD_JOINER}@`) : withoutTags(line)))
    .join("\n");
}

function withoutTags(line: string): string {
  if (!line.includes("@")) return line;
  const masked = maskCodeSpans(line);
  const links = findInlineSpans(line).filter(({ kind }) => kind === "nameLink");
  const isText = (index: number): boolean =>
    masked[index] === "@" && !links.some(({ start, end }) => start <= index && index < end);
  return line.replace(TAG_START, (sign, index: number) => (isText(index) ? `\\${sign}` : sign));
}
