// The Closure Compiler's forms in JSDoc, which TypeScript 7 no longer reads.
import { outerTokens, splitType } from "@podstage/tokenizer";

/** `function(Error, string=): void` as `(a: Error, b?: string) => void`, or nothing for any other type. */
export function closureFunctionType(written: string | undefined): string | undefined {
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

function plainType(written: string): string {
  const text = written.trim().replace(/^!|=$/g, "");
  if (text === "*" || text === "?") return "any";
  if (text.startsWith("?")) return `${plainType(text.slice(1))} | null`;
  return closureFunctionType(text) ?? text.replaceAll(".<", "<");
}
