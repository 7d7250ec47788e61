// Only sync is meant to write the base, but git's merges and formatters reach it too.
import { isOrphanPath } from "@podstage/model";
import {
  type Block,
  type FenceBlock,
  findConflicts,
  SIGNATURE_INFO,
  type Side,
  scanBlocks,
  settleConflicts,
} from "@podstage/stage-format";
import { groupingKey } from "@podstage/tokenizer";
import { sameProse } from "./prose/merge-prose.ts";

type Texts = ReadonlyMap<string, string>;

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
  const alike = [...base].flatMap(([path, text]) => {
    if (isOrphanPath(path) || text === fresh.get(path) || !fresh.has(path)) return [];
    const [old, now] = [scanBlocks(text), scanBlocks(fresh.get(path) ?? "")];
    const pairs = old.flatMap((block, index) => {
      const other = now[index];
      return other && other.raw !== block.raw ? [[block, other] as const] : [];
    });
    return old.length === now.length && pairs.every(([a, b]) => saysTheSame(a, b)) ? { path, pairs } : [];
  });
  // A formatter adds and drops brackets in examples. Where nothing else shows one at work, it was the source that did.
  const isFormatted = alike.some(({ pairs }) =>
    pairs.some(([a, b]) => withoutBrackets(a) !== withoutBrackets(b)),
  );
  const same = alike.filter(({ pairs }) =>
    pairs.every(([a, b]) => isFormatted || isSignature(a) || bracketsIn(a) === bracketsIn(b)),
  );
  return new Set(same.map(({ path }) => path));
}

function saysTheSame(old: Block, now: Block): boolean {
  if (!sameProse([old], [now])) return false;
  return !isSignature(old) || !isSignature(now) || groupingKey(old.code) === groupingKey(now.code);
}

function isSignature(block: Block): block is FenceBlock {
  return block.kind === "fence" && SIGNATURE_INFO.test(block.info);
}

function withoutBrackets({ raw }: Block): string {
  return raw.replace(/[()]/g, "");
}

/** Where the round brackets stand among the words, but for those that a formatter puts around an arrow's one parameter. */
function bracketsIn({ raw }: Block): string {
  return raw.replace(/\(([\w$]+)\)(?=\s*=>)/g, "$1").replace(/[^\p{L}()]+/gu, "");
}
