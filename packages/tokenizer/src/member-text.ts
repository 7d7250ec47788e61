// Reads and changes the head of a member's printed signature.
import type { Token } from "./tokenize.ts";
import { oneLine, outerTokens } from "./type-text.ts";

/** The type in a member's signature, on one line. A method's is a function type, and a getter's is its result. */
export function readMember(signature: string): { type: string; optional: boolean } {
  const text = oneLine(signature.replace(/^(get .*)\n.*/, "$1"));
  const tokens = outerTokens(text);
  const end = endOfHead(text, tokens);
  const colon = tokens.find((token) => token.text === ":")?.start ?? text.length;
  const result = text.slice(colon + 1).trim();
  const call = text.slice(end, colon);
  const optional = text[end - 1] === "?";
  if (/^set \S/.test(text)) return { type: call.slice(call.indexOf(":") + 1, -1).trim(), optional };
  return { type: call === "" || /^get \S/.test(text) ? result : `${call} => ${result}`, optional };
}

/** A property's or a method's signature, as `Partial`, `Required` or `Readonly` makes it. */
export function withModifiers(
  signature: string,
  { optional, readonly }: { optional?: boolean | undefined; readonly?: boolean | undefined },
): string {
  if (optional === undefined && readonly === undefined) return signature;
  const accessor = /^[gs]et (\S+?)\(/.exec(signature)?.[1];
  const text = accessor ? `${accessor}: ${readMember(signature).type}` : signature;
  const end = endOfHead(text);
  let head = text.slice(0, end);
  if (optional !== undefined) head = head.replace(/\??$/, optional ? "?" : "");
  if (readonly !== undefined && text[end] === ":")
    head = head.replace(/^(?:readonly )?/, readonly ? "readonly " : "");
  return head + text.slice(end);
}

/** The offset after the modifiers, the name and the question mark. */
function endOfHead(text: string, tokens: readonly Token[] = outerTokens(text)): number {
  return tokens.find((token) => [":", "(", "<"].includes(token.text))?.start ?? text.length;
}
