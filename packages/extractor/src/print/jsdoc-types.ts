// What JSDoc can say of a type and TypeScript 7 does not read: name paths, and the Closure Compiler's forms.
import { isJavaScript, isSynthesized } from "@podstage/compiler";
import { outerTokens, splitType } from "@podstage/tokenizer";
import type { Node } from "typescript/ast";

/** `module:queue~Job`, `external:Date` or `Queue#Slot`. Strings are matched only so as to pass them over. */
const NAME_PATH = /"[^"]*"|'[^']*'|\b(?:module|external):[\w@/$-]+(?:[.#~][\w$]+)*|[\w$.]+(?:[#~][\w$]+)+/g;

/** The whole type that a comment has in braces, with plain names, if the compiler has read only up to a name path in it. */
export function namePathType(node: Node): string | undefined {
  if (!isJavaScript(node) || isSynthesized(node)) return undefined;
  const { text } = node.getSourceFile();
  const opening = text.lastIndexOf("{", node.pos);
  const written = /^\{([^{}\n]*)\}/.exec(text.slice(opening, opening + 400))?.[1];
  const isCut =
    written !== undefined &&
    text.slice(opening + 1, node.pos).trim() === "" &&
    /^[:#~]/.test(text.slice(node.end, node.end + 1));
  return isCut ? plainType(written) : undefined;
}

/** The type that a `@param` tag states, if it is one that the compiler does not read. */
export function statedType(written: string | undefined): string | undefined {
  const hasPath = written?.match(NAME_PATH)?.some((found) => !/^["']/.test(found));
  return closureFunctionType(written) ?? (written && hasPath ? plainType(written) : undefined);
}

/** `function(Error, string=): void` as `(a: Error, b?: string) => void`, or nothing for any other type. */
function closureFunctionType(written: string | undefined): string | undefined {
  const text = written?.replace(/^[!?]|=$/g, "") ?? "";
  const [open, close] = /^function\s*\(/.test(text) ? outerTokens(text).slice(1) : [];
  if (!open || !close) return undefined;
  const parts = splitType(text.slice(open.start + 1, close.start), ",");
  const constructed = parts.find((part) => /^new\s*:/.test(part))?.replace(/^new\s*:/, "");
  const self = parts.filter((part) => /^this\s*:/.test(part));
  const parameters = parts
    .filter((part) => !/^(?:this|new)\s*:/.test(part))
    .map((part, index) => {
      const name = String.fromCharCode("a".charCodeAt(0) + (index % 26));
      if (part.startsWith("...")) return `...${name}: ${closureRestType(part)}`;
      return `${name}${part.endsWith("=") ? "?" : ""}: ${plainType(part)}`;
    });
  const result = constructed ?? text.slice(close.start + 1).replace(/^\s*:/, "");
  const head = [...self.map((part) => `this: ${plainType(part.replace(/^this\s*:/, ""))}`), ...parameters];
  return `${constructed ? "new " : ""}(${head.join(", ")}) => ${plainType(result) || "any"}`;
}

/** `...number` as `number[]`. */
export function closureRestType(written: string): string {
  const type = plainType(written.slice(3)) || "any";
  return /[|&]|=>/.test(type) && !/^\(.*\)$/.test(type) ? `(${type})[]` : `${type}[]`;
}

function plainName(path: string): string {
  if (/^["']/.test(path)) return path;
  const [first = "", ...rest] = path.split(/[.#~]/);
  const inModule = first.startsWith("module:") && rest.length > 0;
  return [
    ...(inModule
      ? []
      : [first.replace(/^.*[:/]/, "").replace(/-(.)/g, (_, next: string) => next.toUpperCase())]),
    ...rest,
  ].join(".");
}

function plainType(written: string): string {
  const text = written.trim().replace(/^!|=$/g, "").replace(NAME_PATH, plainName);
  if (text === "*" || text === "?") return "any";
  if (text.startsWith("?")) return `${plainType(text.slice(1))} | null`;
  return closureFunctionType(text) ?? text.replaceAll(".<", "<").replace(/(?<=[\w$>\]])\|(?=[\w$])/g, " | ");
}
