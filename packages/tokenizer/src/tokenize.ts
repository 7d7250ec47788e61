// Cuts TypeScript text into tokens. The text is often a fragment (a type, a stated result, one line of an example), where
// a slash cannot be told from the start of a regular expression. So a slash is punctuation, and any text has tokens.

export interface Token {
  kind: "comment" | "string" | "template" | "number" | "name" | "punctuation";
  text: string;
  /** Its offset in the code. */
  start: number;
}

const PATTERNS: readonly { kind: Token["kind"]; pattern: RegExp }[] = [
  { kind: "name", pattern: /[\p{ID_Start}$_][\p{ID_Continue}$]*/u },
  { kind: "comment", pattern: /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/ },
  { kind: "string", pattern: /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'/ },
  { kind: "template", pattern: /`[^`\\]*(?:\\[\s\S][^`\\]*)*`/ },
  { kind: "number", pattern: /(?:(?<![\w.])\.)?\d[\w.]*/ },
  // An escape outside a string is in a regular expression, and stands for no bracket or quote.
  { kind: "punctuation", pattern: /=>|\\.|\S/ },
];

const TOKEN = new RegExp(PATTERNS.map(({ pattern }) => `(${pattern.source})`).join("|"), "gu");

/** Every token, without the white space between them. A quote that nothing closes is punctuation. */
export function* tokenize(code: string): Generator<Token> {
  for (const match of code.matchAll(TOKEN)) {
    const kind = PATTERNS[match.indexOf(match[0], 1) - 1]?.kind ?? "punctuation";
    yield { kind, text: match[0], start: match.index };
  }
}

/** What a string token holds, the same whichever quote it is written with. */
export function stringContent({ text }: Token): string {
  return text.slice(1, -1).replace(/\\(["'])/g, "$1");
}
