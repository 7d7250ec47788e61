import type { Entry } from "@podstage/model";

/** The number that a link gives each of an entry's signatures. It starts at 1, and counts those that stage2 hides. */
export function overloadNumbers({ signatures, hiddenOverloads = [] }: Entry): number[] {
  const all = Array.from({ length: signatures.length + hiddenOverloads.length }, (_, index) => index + 1);
  return all.filter((number) => !hiddenOverloads.includes(number - 1));
}

/** @param anchor - That of the entry or the member. */
export function overloadAnchor(anchor: string, number: number): string {
  return `${anchor}--overload-${number}`;
}
