import { blockText, type CommentBlock, splitBlocks } from "@podstage/compiler";
import {
  codeFence,
  codeSpan,
  dedentAll,
  fencedLines,
  joinLines,
  maskCode,
  replaceRanges,
  withTopLevel,
} from "@podstage/markdown";
import { commentTag, joinProse } from "@podstage/model";
import { languageOf, type Parses, withLanguages } from "./example-language.ts";

/** A doc comment, taken apart. Its prose is Markdown. */
export interface Comment {
  summary: string;
  remarks: string;
  examples: string[];
  typeParams: NamedText[];
  params: NamedText[];
  properties: NamedText[];
  returns: string;
  /** What JSDoc has in braces after `@returns`. */
  returnType?: string;
  /** Tags that become fields, under their names in the stage format. */
  tags: { tag: string; text: string }[];
  /** The target of `{@inheritDoc}`, which is empty for the member that is overridden. */
  inheritDoc?: string;
}

export interface NamedText {
  name: string;
  text: string;
  /** What JSDoc has in braces. The compiler's type counts, wherever there is one. */
  type?: string;
  /** From JSDoc's `[name=value]`. */
  default?: string;
  /** Whether it comes from another declaration's comment, where it may have named something else. */
  isInherited?: boolean;
}

const INHERIT_DOC = /(?<!\\)\{@inheritdoc\b([^{}]*)\}/gi;
/** On the line of an `@example` tag, these show that the text is code and no caption. */
const LOOKS_LIKE_CODE = /[=;{}[\]]|\w\(|^\/[/*]|^(import|const|let|await)\b/;

export function emptyComment(): Comment {
  return {
    summary: "",
    remarks: "",
    examples: [],
    typeParams: [],
    params: [],
    properties: [],
    returns: "",
    tags: [],
  };
}

/** Parses a JSDoc or TSDoc comment, given with its delimiters. Any text parses. */
export function parseComment(source: string, parses: Parses): Comment {
  const comment = emptyComment();
  for (const block of splitBlocks(source)) addBlock(comment, block, parses);
  const inheritance = /\{@inheritdoc/i.test(comment.summary)
    ? [...maskCode(comment.summary).matchAll(INHERIT_DOC)]
    : [];
  if (inheritance.length === 0) return comment;
  const ranges = inheritance.map(({ 0: tag, index }) => ({ start: index, end: index + tag.length }));
  comment.summary = replaceRanges(comment.summary, ranges, () => "").trim();
  comment.inheritDoc = inheritance.at(-1)?.[1]?.trim() ?? "";
  return comment;
}

/** The same comment with each piece of its prose changed. */
export function mapProse(comment: Comment, change: (text: string) => string): Comment {
  const inList = <T extends { text: string }>(list: T[]): T[] =>
    list.map((item) => ({ ...item, text: change(item.text) }));
  return {
    ...comment,
    summary: change(comment.summary),
    remarks: change(comment.remarks),
    examples: comment.examples.map(change),
    typeParams: inList(comment.typeParams),
    params: inList(comment.params),
    properties: inList(comment.properties),
    returns: change(comment.returns),
    tags: inList(comment.tags),
  };
}

/** Files a block under the part of the comment that its tag names. */
function addBlock(comment: Comment, block: CommentBlock, parses: Parses): void {
  const tag = commentTag(block.tag);
  const text = blockText(block);
  const role = block.tag === "" ? "summary" : tag?.comment;
  const addTo = (part: "summary" | "remarks" | "returns", prose: string): void => {
    comment[part] = joinProse([comment[part], prose]);
  };
  if (role === "return" && splitType(text)[0] !== "") comment.returnType = splitType(text)[0];
  if (role === "summary" || role === "remarks") addTo(role, text);
  else if (role === "return") addTo("returns", withoutDash(splitType(text)[1]));
  else if (role === "reserved") addTo("remarks", `@${block.tag} ${text}`.trim());
  else if (tag?.name === "access") addTo("summary", joinLines(block.lines));
  else if (role === "structure") addTo("summary", withoutDash(splitType(text)[1]));
  else if (role === "param") comment.params.push(namedText(text));
  else if (role === "property") comment.properties.push(namedText(text));
  else if (role === "typeParam") comment.typeParams.push(...typeParamTexts(text));
  else if (role === "example" && text !== "")
    comment.examples.push(withTopLevel(withLanguages(exampleText(block, parses), parses), 2));
  else if (role === "naming") {
    const [type, rest] = splitType(text);
    const hasName = block.head !== "" && (type === "" || tag?.name === "typedef");
    addTo("summary", withoutDash(hasName ? rest.replace(/^[^\s<]+(<.*>)?/, "").trimStart() : rest));
  } else if (role === "inherit") {
    comment.inheritDoc = /^\S+$/.test(block.head) ? block.head : "";
    addTo("summary", text.slice(comment.inheritDoc.length).trim());
  } else if (role === undefined) {
    // `@internal` keeps its spelling: as the field `@hidden` it would hide what the source shows.
    const name = tag?.field && !tag.effect ? tag.name : block.tag;
    // A paragraph after a label is about the declaration.
    const hasParagraph = tag?.label && !tag.effect && block.lines.includes("");
    const end = hasParagraph ? block.lines.indexOf("") : block.lines.length;
    const own = blockText({ ...block, lines: block.lines.slice(0, end) });
    comment.tags.push({ tag: name, text: fieldText(name, own) });
    addTo("summary", joinLines(block.lines.slice(end)));
  }
}

function fieldText(tag: string, text: string): string {
  if ((tag === "fires" || tag === "emits") && /^[\w$]+#[\w$]+$/.test(text)) return `{@link ${text}}`;
  return tag === "throws" ? throwsText(text) : tag === "default" ? defaultText(text) : text;
}

function hasFence(text: string): boolean {
  return fencedLines(text.split("\n")).includes(true);
}

/** A caption, if there is one, then the example with its code in a fence. */
function exampleText(block: CommentBlock, parses: Parses): string {
  const whole = joinLines([block.head, ...block.lines]);
  const tagged = /^\s*<caption>([\s\S]*?)<\/caption>[ \t]*/.exec(whole);
  const below = joinLines(dedentAll(block.lines));
  if (tagged) {
    const body = joinLines(dedentAll(whole.slice(tagged[0].length).split("\n")));
    return joinProse([tagged[1]?.trim() ?? "", asExample(body, parses)]);
  }
  if (hasFence(below))
    return hasFence(block.lines[0] ?? "") ? joinProse([block.head, below]) : blockText(block);
  const isCaption = block.head !== "" && below !== "" && !LOOKS_LIKE_CODE.test(block.head);
  return isCaption
    ? joinProse([block.head, asExample(below, parses)])
    : asExample(block.head === "" ? below : whole, parses);
}

function asExample(body: string, parses: Parses): string {
  return body === "" || hasFence(body) || body.startsWith("{@include") || /^`[^`]+`$/.test(body)
    ? body
    : codeFence(languageOf(body, parses), body);
}

/** A leading `{Type}`, and the text after it. */
function splitType(text: string): [string, string] {
  if (!/^\{(?!@)/.test(text)) return ["", text];
  const end = closingIndex(text, "{", "}");
  return end === -1 ? ["", text] : [text.slice(1, end).trim(), text.slice(end + 1).trimStart()];
}

function closingIndex(text: string, open: string, close: string): number {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === open) depth++;
    else if (text[index] === close && --depth === 0) return index;
  }
  return -1;
}

function namedText(source: string): NamedText {
  const [type, text] = splitType(source);
  const bracket = text.startsWith("[") ? closingIndex(text, "[", "]") : -1;
  const word = bracket === -1 ? (/^\S*/.exec(text)?.[0] ?? "") : text.slice(0, bracket + 1);
  const [name = "", ...value] = (bracket === -1 ? word : word.slice(1, -1)).split("=");
  const rest = text.slice(word.length).trimStart();
  const isTypeAfterName = type === "" && /^\{[\w$.<>|[\] ]+\}(\s|$)/.test(rest);
  return {
    name: name.trim().replace(/^`?(\.\.\.)?|\[\]|[`?:,]+$/g, ""),
    ...(type !== "" && { type: type.replace(/\s+/g, " ") }),
    text: withoutDash(isTypeAfterName ? splitType(rest)[1] : rest),
    ...(value.length > 0 ? { default: value.join("=").trim().replace(/\s+/g, " ") } : {}),
  };
}

/** `@template K, V text` names two, and describes the first. */
function typeParamTexts(source: string): NamedText[] {
  const text = splitType(source)[1];
  const list = /^[\w$]+(, *[\w$]+)+/.exec(text)?.[0];
  if (!list) return [namedText(text)];
  const prose = withoutDash(text.slice(list.length).trimStart());
  return list.split(/, */).map((name, index) => ({ name, text: index === 0 ? prose : "" }));
}

function throwsText(source: string): string {
  const [type, text] = splitType(source);
  return type === "" ? text : `${codeSpan(type)} ${withoutDash(text)}`.trim();
}

function defaultText(text: string): string {
  if (text === "" || /`|\{@/.test(text)) return text;
  if (text.includes("\n")) return /^[[{(]/.test(text) && /[\]})]$/.test(text) ? codeFence("js", text) : text;
  return /^\S+$|^["'[{(].*["'\]})]$|=>|^new /.test(text) ? codeSpan(text) : text;
}

/** Drops the dash that parts a name from its text, unless it is the bullet of a list. */
function withoutDash(text: string): string {
  return /^- .*\n- /.test(text) ? text : text.replace(/^[-–—:](\s+|$)/, "");
}
