// Only sync is meant to write the base, but git's merges and formatters reach it too.
import { isOrphanPath } from "@podstage/model";
import { findConflicts, type Side, scanBlocks, settleConflicts } from "@podstage/stage-format";
import { sameProse } from "./prose/merge-prose.ts";

type Texts = ReadonlyMap<string, string>;

/** podstage ends no signature with a semicolon, and Prettier ends most. */
const FORMATTED_SIGNATURE = /^```ts signature\n(?:(?!```).+\n)*?(?!```).*;\n```$/m;

/** A conflict that git left in a base page takes the side that stage2 is closer to. */
export function settleBase(text: string, edited: string): string {
  if (findConflicts(text).length === 0) return text;
  const lines = new Set(edited.split("\n"));
  const missing = (side: readonly string[]): number => side.filter((line) => !lines.has(line)).length;
  return settleConflicts(text, ({ ours, theirs }): Side => {
    if (missing(ours) + missing(theirs) === 0) return "both";
    return missing(theirs) < missing(ours) ? "theirs" : "ours";
  });
}

/** The base pages that differ from the fresh ones only because a formatter has been over them. */
export function reformattedPages(base: Texts, fresh: Texts): Set<string> {
  const differing = [...base].filter(([path, text]) => !isOrphanPath(path) && text !== fresh.get(path));
  const isFormatted = differing.some(([, text]) => FORMATTED_SIGNATURE.test(text));
  const same = differing.filter(([path, text]) => {
    // Without that sign, brackets count, as the source may have changed nothing else.
    if (!isFormatted && bracketsIn(text) !== bracketsIn(fresh.get(path) ?? "")) return false;
    const [old, now] = [scanBlocks(text), scanBlocks(fresh.get(path) ?? "")];
    return (
      old.length === now.length &&
      old.every((block, index) => sameProse([block], now.slice(index, index + 1)))
    );
  });
  return new Set(same.map(([path]) => path));
}

/** Where the round brackets stand among the words, but for those that a formatter puts around an arrow's one parameter. */
function bracketsIn(text: string): string {
  return text.replace(/\(([\w$]+)\)(?=\s*=>)/g, "$1").replace(/[^\p{L}()]+/gu, "");
}
