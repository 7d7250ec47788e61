// Reads the outermost structure of a printed type, for code that has the text and no compiler.
import { type Token, tokenFrom } from "./tokenize.ts";

/** A type that is only a name, perhaps with arguments: `Option.Some<A>`. */
export interface TypeReference {
  name: string;
  args: string[];
}

/** A bracket, or the start of a token that may hold one. Within brackets, all else can be passed over. */
const MAY_BRACKET = /[<>()[\]{}"'`/=\\]/g;

/** The tokens that are in no brackets. The outermost brackets themselves count. */
export function outerTokens(text: string): Token[] {
  const outer: Token[] = [];
  let depth = 0;
  for (let token = tokenFrom(text, 0); token; ) {
    const isSign = token.kind === "punctuation";
    if (isSign && ">)]}".includes(token.text)) depth--;
    if (depth === 0) outer.push(token);
    if (isSign && "<([{".includes(token.text)) depth++;
    const end = token.start + token.text.length;
    MAY_BRACKET.lastIndex = end;
    if (depth === 0) token = tokenFrom(text, end);
    else token = MAY_BRACKET.test(text) ? tokenFrom(text, MAY_BRACKET.lastIndex - 1) : undefined;
  }
  return outer;
}

/** Cuts a type at an operator or a comma, where that is in no brackets. */
export function splitType(text: string, separator: string): string[] {
  const tokens = text.includes(separator) ? outerTokens(text) : [];
  const cuts = tokens.filter((token) => token.text === separator).map(({ start }) => start);
  return [-1, ...cuts].map((cut, index) => text.slice(cut + 1, cuts[index]).trim()).filter(Boolean);
}

export function readReference(text: string): TypeReference | undefined {
  if (/^[A-Za-z_$][\w$]*$/.test(text)) return { name: text, args: [] };
  const outer = outerTokens(text).map((token) => (token.kind === "name" ? "a" : token.text));
  if (!/^a(?:\.a)*(?:<>)?$/.test(outer.join(""))) return undefined;
  const [, name = "", args = ""] = /^([^<]+)(?:<(.*)>)?$/s.exec(text.trim()) ?? [];
  return { name, args: splitType(args, ",") };
}

/** Whether a type is a function's or a conditional one, which takes in any `|` or `&` after it. */
export function isOpenEnded(text: string): boolean {
  return (
    /=>|extends/.test(text) &&
    outerTokens(text).some((token) => token.text === "=>" || token.text === "extends")
  );
}

/** The union or the intersection of some types, without the parts that the compiler would drop from it. */
export function joinTypes(types: readonly string[], operator: "|" | "&"): string {
  const all = new Set(
    types.flatMap((type) =>
      isOpenEnded(type) || (operator === "&" && splitType(type, "|").length > 1)
        ? type
        : splitType(type, operator),
    ),
  );
  const parts = operator === "|" ? reducedUnion(all) : [...all];
  const isLoose = (type: string): boolean => isOpenEnded(type) || splitType(type, "|").length > 1;
  const grouped = parts.map((part) => (parts.length > 1 && isLoose(part) ? `(${part})` : part));
  return [...new Set(grouped)].join(` ${operator} `);
}

/** Each kind of literal type, with the type that takes it in. */
const LITERALS: readonly (readonly [RegExp, string])[] = [
  [/^(?:"(?:[^"\\]|\\.)*"|`[^`]*`)$/, "string"],
  [/^-?\d\w*n$/, "bigint"],
  [/^-?[\d.][\w.]*$/, "number"],
  [/^(?:true|false)$/, "boolean"],
];

function reducedUnion(parts: ReadonlySet<string>): string[] {
  const top = ["any", "unknown"].find((type) => parts.has(type));
  if (top || parts.size === 1) return top ? [top] : [...parts];
  const has = (type: string): boolean =>
    parts.has(type) || (type === "boolean" && parts.has("true") && parts.has("false"));
  const widened = [...parts].map((part) => {
    const [, wide] = LITERALS.find(([pattern]) => pattern.test(part)) ?? [];
    return wide !== undefined && has(wide) ? wide : part;
  });
  return [...new Set(widened)].filter((part) => part !== "never");
}

/** A type that was printed over several lines, on one. */
export function oneLine(text: string): string {
  if (!/\n|\| /.test(text)) return text;
  return text
    .replace(/(?<=[(<[])\n\s*(?:\| )?|\n\s*(?=[)>\]])/g, "")
    .replace(/\s*\n\s*/g, " ")
    .replace(/(?<=^|: )\| /g, "");
}
