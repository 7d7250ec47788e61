// Reads a printed signature, or a call as a reference would write it: `get(path, ...handlers)`.
import type { Token } from "./tokenize.ts";
import { oneLine, outerTokens, splitType } from "./type-text.ts";

export interface Call {
  /** What stands before the type parameters or the parameters: `function clamp`, `static of`, `get: `. */
  head: string;
  /** Each type parameter's constraint, or "", by its name. */
  typeParameters: Map<string, string>;
  parameters: CallParameter[];
  /** Empty if none is stated. */
  result: string;
}

export interface CallParameter {
  /** A name, a pattern, or in a call any expression. */
  name: string;
  optional: boolean;
  rest: boolean;
  /** Empty if none is stated. */
  type: string;
}

/** Reads the first list of parameters that is in no brackets, if there is one. */
export function readCall(code: string): Call | undefined {
  const text = oneLine(code);
  const tokens = outerTokens(text);
  const open = tokens.findIndex((token) => token.text === "(");
  const [opening, closing, next] = tokens.slice(open);
  if (open === -1 || !opening || closing?.text !== ")") return undefined;
  const inside = (from: Token, to: Token): string[] => splitType(text.slice(from.start + 1, to.start), ",");
  const [less, greater] = [tokens[open - 2], tokens[open - 1]];
  const isGeneric = less?.text === "<" && greater?.text === ">";
  const constraints = (isGeneric ? inside(less, greater) : []).map((each): [string, string] => {
    const [, name = "", constraint = ""] =
      /^(?:(?:const|in|out) )*(\S+)(?: extends (.*))?/s.exec(splitType(each, "=")[0] ?? "") ?? [];
    return [name, constraint];
  });
  return {
    head: text.slice(0, (isGeneric ? less : opening).start),
    typeParameters: new Map(constraints),
    parameters: inside(opening, closing).map(readParameter),
    result: next?.text === ":" || next?.text === "=>" ? text.slice(next.start + next.text.length).trim() : "",
  };
}

function readParameter(text: string): CallParameter {
  const tokens = outerTokens(text);
  const value = tokens.find((token) => token.text === "=")?.start ?? text.length;
  const colon = Math.min(tokens.find((token) => token.text === ":")?.start ?? value, value);
  const name = text.slice(0, colon).trim();
  return {
    name: name.replace(/^\.\.\.\s*|\s*\?$/g, ""),
    optional: name.endsWith("?") || value < text.length,
    rest: name.startsWith("..."),
    type: text.slice(colon + 1, value).trim(),
  };
}

/** A signature on one line of about this width. It loses its type parameters, then its type arguments, then its types. */
export function shortCall(signature: string, width: number): string {
  const whole = oneLine(signature);
  const call = whole.length > width ? readCall(whole) : undefined;
  if (!call) return whole;
  const print = (shorten: (type: string) => string): string => {
    const typed = (text: string, type: string): string =>
      [text, type && shorten(type)].filter(Boolean).join(": ");
    const parameters = call.parameters.map(({ name, optional, rest, type }) =>
      typed(`${rest ? "..." : ""}${name}${optional ? "?" : ""}`, type),
    );
    return typed(
      `${call.head}${call.typeParameters.size > 0 ? "<…>" : ""}(${parameters.join(", ")})`,
      call.result,
    );
  };
  const forms = [print((type) => type), print(withoutInnerTypes)];
  return forms.find(({ length }) => length <= width) ?? print(() => "");
}

/** `Map<K, V> | { size: number }` is `Map<…> | {…}`. */
function withoutInnerTypes(type: string): string {
  const tokens = outerTokens(type);
  return tokens.reduceRight((text, { text: sign, start }, index) => {
    const end = tokens[index + 1]?.start ?? start;
    return "<({[".includes(sign) && end - start > 4 ? `${text.slice(0, start + 1)}…${text.slice(end)}` : text;
  }, type);
}
