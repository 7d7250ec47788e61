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

/** By character code: the ASCII characters that settle what they are without the pattern, which takes far longer. */
const [SPACES, SIGNS, LETTERS, WORD] = [/\s/, /[!#%&()*+,:;<>?@[\]^{|}~-]/, /[A-Za-z$_]/, /[\w$]/].map(
  (pattern) => Array.from({ length: 128 }, (_, code) => pattern.test(String.fromCharCode(code))),
) as [boolean[], boolean[], boolean[], boolean[]];

/** Every token, without the white space between them. A quote that nothing closes is punctuation. */
export function* tokenize(code: string): Generator<Token> {
  for (let token = tokenFrom(code, 0); token; token = tokenFrom(code, token.start + token.text.length))
    yield token;
}

/** The first token at or after an offset. */
export function tokenFrom(code: string, offset: number): Token | undefined {
  let start = offset;
  while (isAt(code, start, SPACES)) start++;
  if (isAt(code, start, SIGNS)) return { kind: "punctuation", text: code.charAt(start), start };
  if (isAt(code, start, LETTERS)) {
    let end = start + 1;
    while (isAt(code, end, WORD)) end++;
    if (end === code.length || code.charCodeAt(end) < 128)
      return { kind: "name", text: code.slice(start, end), start };
  }
  TOKEN.lastIndex = start;
  const match = start < code.length && TOKEN.exec(code);
  if (!match) return undefined;
  const kind = PATTERNS[match.indexOf(match[0], 1) - 1]?.kind ?? "punctuation";
  return { kind, text: match[0], start: match.index };
}

function isAt(code: string, offset: number, characters: readonly boolean[]): boolean {
  const character = offset < code.length ? code.charCodeAt(offset) : 128;
  return character < 128 && characters[character] === true;
}

/** What a string token holds, the same whichever quote it is written with. */
export function stringContent({ text }: Token): string {
  return text.slice(1, -1).replace(/\\(["'])/g, "$1");
}
