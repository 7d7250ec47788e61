import type { Position } from "@podstage/model";

/** Where the comment above a declaration has the @param of a name, or for the empty name its @returns. */
export function tagAbove(source: string, line: number, name: string): Position | undefined {
  const lines = source.split("\n", line);
  const tag = name === "" ? /@return/ : /@(?:param|arg)/;
  const hasName = (text: string): boolean =>
    name === "" || /@\w+\s+(?:\{.*\}\s*)?[[`.]*([\w$.]+)/.exec(text.slice(text.search(tag)))?.[1] === name;
  const named = lines.findLastIndex((text) => tag.test(text) && hasName(text));
  const index = named === -1 ? lines.findLastIndex((text) => tag.test(text) && text.includes(name)) : named;
  return index === -1 ? undefined : { line: index + 1, column: (lines[index] ?? "").search(tag) + 1 };
}
