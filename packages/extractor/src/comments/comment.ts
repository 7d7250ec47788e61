import { joinProse } from "@podstage/model";
import { type Block, blockText, splitBlocks } from "./blocks.ts";
import { codeSpan, dedent, fence, hasFence, joinLines, replaceInProse, withTopLevel } from "./markdown.ts";

/** A doc comment, taken apart. Its prose is Markdown. */
export interface Comment {
  summary: string;
  remarks: string;
  examples: string[];
  typeParams: NamedText[];
  params: NamedText[];
  properties: NamedText[];
  returns: string;
  /** Tags that become fields, under their names in the stage format. */
  tags: { tag: string; text: string }[];
  /** The target of `{@inheritDoc}`, which is empty for the member that is overridden. */
  inheritDoc?: string;
}

export interface NamedText {
  name: string;
  text: string;
  /** From JSDoc's `[name=value]`. */
  default?: string;
  /** Whether it comes from another declaration's comment, where it may have named something else. */
  borrowed?: boolean;
}

/** Tags that tell a compiler or a bundler what the signature already tells a reader. */
const STRUCTURAL = new Set(
  `type typedef callback overload import satisfies this extends augments implements enum const constant class constructor
  function func method interface namespace name memberof static instance abstract virtual async generator readonly override
  public protected export exports module packagedocumentation nosideeffects`.split(/\s+/),
);

/** Structural tags whose first word is a name, and no prose. */
const NAMING = new Set(
  "typedef callback module name memberof class function func method interface namespace extends augments implements exports".split(
    " ",
  ),
);

/** Tags that mean something else as a field of the stage format, and so are kept as prose. */
const RESERVED = new Set(["source", "from", "inherited", "field", "review"]);

/** Tags that hold a line at most. A paragraph after one is about the declaration. */
const SHORT = new Set(["since", "category", "group", "alpha", "beta", "experimental", "sealed"]);

const FIELD_NAMES: ReadonlyMap<string, string> = new Map([
  ...["since", "deprecated", "alpha", "beta", "experimental", "category", "see"].map(
    (tag) => [tag, tag] as const,
  ),
  ["group", "category"],
]);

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
export function parseComment(source: string): Comment {
  const comment = emptyComment();
  for (const block of splitBlocks(source)) addBlock(comment, block);
  if (/\{@inheritdoc/i.test(comment.summary)) {
    comment.summary = replaceInProse(comment.summary, /\{@inheritdoc\b([^{}]*)\}/gi, (match) => {
      comment.inheritDoc = match[1]?.trim() ?? "";
      return "";
    }).trim();
  }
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

function addBlock(comment: Comment, block: Block): void {
  const tag = block.tag.toLowerCase();
  const text = blockText(block);
  switch (tag) {
    case "":
    case "description":
    case "desc":
    case "summary":
    case "classdesc":
    case "file":
    case "fileoverview":
    case "overview":
      comment.summary = joinProse([comment.summary, text]);
      return;
    case "remarks":
      comment.remarks = joinProse([comment.remarks, text]);
      return;
    case "privateremarks":
    case "import":
      return;
    case "example":
      if (text !== "") comment.examples.push(withTopLevel(exampleText(block), 2));
      return;
    case "param":
    case "arg":
    case "argument":
      comment.params.push(namedText(text));
      return;
    case "property":
    case "prop":
      comment.properties.push(namedText(text));
      return;
    case "typeparam":
    case "template":
      comment.typeParams.push(...typeParamTexts(text));
      return;
    case "return":
    case "returns":
      comment.returns = joinProse([comment.returns, withoutDash(splitType(text)[1])]);
      return;
    case "throws":
    case "throw":
    case "exception":
      comment.tags.push({ tag: "throws", text: throwsText(text) });
      return;
    case "default":
    case "defaultvalue":
      comment.tags.push({ tag: "default", text: defaultText(text) });
      return;
    case "inheritdoc":
      comment.inheritDoc = /^\S+$/.test(block.head) ? block.head : "";
      comment.summary = joinProse([comment.summary, text.slice(comment.inheritDoc.length).trim()]);
      return;
    default:
      addOtherTag(comment, block, text);
  }
}

function addOtherTag(comment: Comment, block: Block, text: string): void {
  const tag = block.tag.toLowerCase();
  if (STRUCTURAL.has(tag)) {
    const [type, rest] = splitType(text);
    const named = NAMING.has(tag) && block.head !== "" && (type === "" || tag === "typedef");
    const prose = named ? rest.replace(/^[^\s<]+(<.*>)?/, "").trimStart() : rest;
    comment.summary = joinProse([comment.summary, withoutDash(prose)]);
  } else if (RESERVED.has(tag)) {
    comment.remarks = joinProse([comment.remarks, `@${block.tag} ${text}`.trim()]);
  } else if (SHORT.has(tag)) {
    const end = block.lines.indexOf("") === -1 ? block.lines.length : block.lines.indexOf("");
    comment.tags.push({
      tag: FIELD_NAMES.get(tag) ?? block.tag,
      text: blockText({ ...block, lines: block.lines.slice(0, end) }),
    });
    comment.summary = joinProse([comment.summary, joinLines(block.lines.slice(end))]);
  } else {
    comment.tags.push({ tag: FIELD_NAMES.get(tag) ?? block.tag, text });
  }
}

/** A caption, if there is one, then the example with its code in a fence. */
function exampleText(block: Block): string {
  const whole = joinLines([block.head, ...block.lines]);
  const tagged = /^\s*<caption>([\s\S]*?)<\/caption>[ \t]*/.exec(whole);
  const below = joinLines(dedent(block.lines));
  if (tagged) {
    const body = joinLines(dedent(whole.slice(tagged[0].length).split("\n")));
    return joinProse([tagged[1]?.trim() ?? "", asExample(body)]);
  }
  if (hasFence(below))
    return hasFence(block.lines[0] ?? "") ? joinProse([block.head, below]) : blockText(block);
  const isCaption =
    block.head !== "" &&
    below !== "" &&
    !/[=;{}[\]]|\w\(|^\/[/*]|^(import|const|let|await)\b/.test(block.head);
  return isCaption ? joinProse([block.head, asExample(below)]) : asExample(block.head === "" ? below : whole);
}

function asExample(body: string): string {
  return body === "" || hasFence(body) || /^`[^`]+`$/.test(body) ? body : fence(body, "ts");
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
  if (text.includes("\n")) return /^[[{(]/.test(text) && /[\]})]$/.test(text) ? fence(text, "ts") : text;
  return /^\S+$|^["'[{(].*["'\]})]$|=>|^new /.test(text) ? codeSpan(text) : text;
}

/** Drops the dash that parts a name from its text, unless it is the bullet of a list. */
function withoutDash(text: string): string {
  return /^- .*\n- /.test(text) ? text : text.replace(/^[-–—:](\s+|$)/, "");
}
