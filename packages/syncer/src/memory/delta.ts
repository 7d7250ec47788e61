import { createHash } from "node:crypto";

/** A text as lines of its own, and runs of the lines of a text that is known. */
export type Delta = (string | [first: number, count: number])[];

export function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 8);
}

/** Sync keeps up to date where links lead, so a text that differs only in that has not been edited by a person. */
export function withoutLinkTargets(text: string): string {
  return text.replace(/(\{@\w+\s+|\]\()[^\s|{}()]+/g, "$1");
}

/** For a text of stage2. */
export function digestOfEdited(text: string): string {
  return digest(withoutLinkTargets(text));
}

export function deltaOf(text: string, known: string): Delta {
  const lines = known.split("\n");
  const indexes = new Map(lines.map((line, index) => [line, index] as const).reverse());
  const delta: Delta = [];
  for (const line of text.split("\n")) {
    const run = delta.at(-1);
    const index = line === "" ? undefined : indexes.get(line);
    if (typeof run === "object" && lines[run[0] + run[1]] === line) run[1] += 1;
    else delta.push(index === undefined ? line : [index, 1]);
  }
  return delta;
}

export function applyDelta(delta: Delta, known: string): string {
  const lines = known.split("\n");
  return delta
    .flatMap((part) => (typeof part === "string" ? part : lines.slice(part[0], part[0] + part[1])))
    .join("\n");
}
