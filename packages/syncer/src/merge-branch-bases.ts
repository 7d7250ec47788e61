// Merges two branches' versions of one page of the base: its text as in stage2, and then what it remembers.
import { idOnPage, isOrphanPath } from "@podstage/model";
import {
  FORMAT,
  FORMAT_COMMENT,
  formatComment,
  formatOf,
  readTree,
  settleConflicts,
} from "@podstage/stage-format";
import { type Memory, type PageMemory, takeMemory, withMemory } from "./memory/memory.ts";
import { withStep } from "./memory/steps.ts";
import { type Branches, mergeTexts } from "./merge-branches.ts";
import { ownText } from "./nodes.ts";
import { subjectsOf } from "./subjects.ts";

/** A page of the base. It never has a conflict: it remembers the side that gave way, so that sync knows those words too. */
export function mergeBranchBases(path: string, stored: Branches<string>): string | undefined {
  const [base, ours, theirs] = [stored.base, stored.ours, stored.theirs].map((text) =>
    text === undefined ? undefined : takeMemory(text),
  );
  const merged = mergeTexts(
    path,
    { base: base?.text, ours: ours?.text, theirs: theirs?.text },
    isOrphanPath(path),
  );
  if (merged === undefined) return undefined;
  // Some facts may now be as the older branch had them, so the next sync has to upgrade the page again.
  const older = Math.min(
    ...[ours, theirs].map((side) => (side ? formatOf(readTree(side.text, path)) : FORMAT)),
  );
  const text = settleConflicts(merged, () => "ours").replace(FORMAT_COMMENT, formatComment(older));
  const textsOf = (page = ""): Map<string, string> =>
    new Map(
      subjectsOf(readTree(page, path)).map(({ node, owner }) => [idOnPage(node, owner?.node), ownText(node)]),
    );
  const [result, ancestor, mine, yours] = [
    textsOf(text),
    textsOf(base?.text),
    textsOf(ours?.text),
    textsOf(theirs?.text),
  ];
  const memory: PageMemory = new Map();
  for (const key of new Set([...(ours?.memory.keys() ?? []), ...(theirs?.memory.keys() ?? [])])) {
    const each = mergeMemories({
      base: base?.memory.get(key),
      ours: ours?.memory.get(key),
      theirs: theirs?.memory.get(key),
    });
    const [own, other] = [result.get(key), yours.get(key)];
    if (
      own !== undefined &&
      other !== undefined &&
      ![ancestor.get(key), mine.get(key)].includes(other) &&
      mine.get(key) !== ancestor.get(key)
    )
      each.steps = withStep(
        [],
        { base: other, edited: other },
        { base: own, edited: own },
        { isFinal: true },
      );
    memory.set(key, each);
  }
  return withMemory(text, memory);
}

function mergeMemories({ base, ours, theirs }: Branches<Memory>): Memory {
  const union = <T>(listOf: (memory: Memory | undefined) => readonly T[] | undefined): T[] => {
    const [known = [], mine = [], yours = []] = [base, ours, theirs].map((memory) =>
      listOf(memory)?.map((item) => JSON.stringify(item)),
    );
    return [...new Set([...mine, ...yours])]
      .filter((item) => !known.includes(item) || (mine.includes(item) && yours.includes(item)))
      .map((item) => JSON.parse(item));
  };
  return {
    names: union((memory) => memory?.names),
    params: union((memory) => memory?.params),
    adopted: union((memory) => memory?.adopted),
    refused: union((memory) => memory?.refused),
    formerPages: union((memory) => memory?.formerPages),
    gone: union((memory) => memory?.gone),
    steps: (JSON.stringify(ours?.steps) === JSON.stringify(base?.steps) ? theirs : ours)?.steps,
  };
}
