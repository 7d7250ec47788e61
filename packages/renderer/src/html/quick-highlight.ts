// The highlighter goes a character at a time, and nearly all examples are TypeScript with no JSX and no regular expression.
// This finds the words and literals of those by pattern. A property test holds it to the highlighter's own colours.

export type Style = "keyword" | "string" | "class" | "comment" | "property";

/** A stretch of code that has a colour. */
export interface Span {
  start: number;
  end: number;
  style: Style;
}

const KEYWORDS =
  `abstract any as asserts async await bigint boolean break case catch class const continue debugger declare default
  delete do else enum export extends false finally for from function if implements import in infer instanceof interface is keyof
  let module namespace never new number object override private protected public readonly return satisfies static string super
  switch symbol this throw true try type typeof undefined unknown var void while with yield`.split(/\s+/);

const LETTER = String.raw`[\w$\x80-\uFFFF]`;
const TOKEN = new RegExp(
  [
    String.raw`(\/\/[^\n]*|\/\*(?!\/)[\s\S]*?\*\/)`,
    String.raw`("[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|\x60[^\x60\\]*\x60)`,
    String.raw`(?<!${LETTER})(?:((?:[A-Z\d]${LETTER}*|null)(?!${LETTER}))|((?:${KEYWORDS.join("|")})(?!${LETTER})))`,
    String.raw`\.\s*((?!null(?!${LETTER}))[a-z_$]${LETTER}*)`,
    // What only the highlighter can tell: a slash that may not divide, an unclosed quote, or the case of another script.
    String.raw`(?<![\w$\]] )\/|\/(?! )|["'\x60]|(?<!${LETTER})[\x80-\uFFFF]`,
  ].join("|"),
  "g",
);
const RESERVED = new Set(KEYWORDS);
const AFTER_NAME = new RegExp(String.raw`(?<=(?<!${LETTER})(?!\d)${LETTER}+[ \t\n]*)`, "y");
const SPACE = /\s*/y;
const SUBSTITUTION = /\$\{([^{}"'/]*)\}|\$\{/g;

/** The coloured stretches of plain TypeScript, in order. Gives nothing for any other code. */
export function quickSpans(code: string, offset = 0): Span[] | undefined {
  const spans: Span[] = [];
  let afterComment: number | undefined;
  for (const { 0: token, 1: comment, 2: quoted, 3: capital, 4: keyword, 5: member, index } of code.matchAll(
    TOKEN,
  )) {
    const [start, end] = [offset + index, offset + index + token.length];
    if (member) {
      AFTER_NAME.lastIndex = index;
      if (!RESERVED.has(member) && index !== afterComment && AFTER_NAME.test(code))
        spans.push({ start: end - member.length, end, style: "property" });
    } else if (quoted?.startsWith("`")) {
      const parts = templateSpans(quoted, start);
      if (!parts) return undefined;
      for (const part of parts) spans.push(part);
    } else {
      const style = capital ? "class" : keyword ? "keyword" : quoted ? "string" : comment && "comment";
      if (!style) return undefined;
      spans.push({ start, end, style });
      if (comment) afterComment = skipSpace(code, index + token.length);
    }
  }
  return spans;
}

function templateSpans(template: string, offset: number): Span[] | undefined {
  const spans: Span[] = [];
  let start = offset;
  for (const { 0: whole, 1: expression, index } of template.matchAll(SUBSTITUTION)) {
    const inner = expression === undefined ? undefined : quickSpans(expression, offset + index + 2);
    if (!inner) return undefined;
    if (offset + index > start) spans.push({ start, end: offset + index, style: "string" });
    for (const span of inner) spans.push(span);
    start = offset + index + whole.length;
  }
  return [...spans, { start, end: offset + template.length, style: "string" }];
}

function skipSpace(code: string, from: number): number {
  SPACE.lastIndex = from;
  SPACE.test(code);
  return SPACE.lastIndex;
}
