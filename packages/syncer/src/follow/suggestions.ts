import { isOrphanPath } from "@podstage/model";
import { fieldsOf, readTree } from "@podstage/stage-format";
import { openSources } from "../match/bodies.ts";
import { weigh } from "../match/evidence.ts";
import { nameOf } from "../match/parameters.ts";
import { shortlist } from "../match/verdicts.ts";
import { bodyOf } from "../nodes.ts";
import { fullLabel, type Subject, subjectsOf } from "../subjects.ts";
import { isUnreleased } from "../unreleased.ts";

/** An orphaned entry, member or parameter, and the subjects that it is likely to be about. */
export interface Suggestion {
  name: string;
  path: string;
  line: number;
  likely: string[];
}

/** For each orphan in a stage2, the likeliest of what is unreleased or, for a parameter, undescribed. */
export function suggestMoves(stage2: ReadonlyMap<string, string>): Suggestion[] {
  if (![...stage2.keys()].some(isOrphanPath)) return [];
  const all = [...stage2].flatMap(([path, text]) => subjectsOf(readTree(text, path)));
  const live = all.filter(({ page }) => !isOrphanPath(page.path));
  const byLabel = new Map(live.map((subject) => [fullLabel(subject), subject]));
  const added = live.filter(({ node, owner }) => isUnreleased(node) || isUnreleased(owner?.node));
  const around = {
    sources: openSources(undefined),
    renamed: new Map(),
    replacedInUse: new Set<string>(),
    freshOf: () => undefined,
  };
  const likelyFor = (before: Subject): string[] => {
    const candidates = added.map((after) => {
      const evidence = weigh(before, after, around);
      const position = evidence.position + Number(after.owner?.node.name === before.owner?.node.name);
      return { before, after, ...evidence, position };
    });
    return shortlist(candidates, before).map(fullLabel);
  };
  return all
    .filter(({ page }) => isOrphanPath(page.path))
    .flatMap((orphan) => {
      const [name, { path }] = [fullLabel(orphan), orphan.page];
      const living = byLabel.get(name);
      if (!living)
        return { name, path, line: orphan.node.heading.found?.line ?? 1, likely: likelyFor(orphan) };
      const blank = fieldsOf(bodyOf(living.node), "param").filter(({ field }) => field.text === "");
      const likely = [...new Set(blank.map((block) => `${name}.${nameOf(block)}`))].slice(0, 3);
      const described = fieldsOf(bodyOf(orphan.node), "param").filter(({ field }) => field.text !== "");
      return described.map((block) => ({
        name: `${name}.${nameOf(block)}`,
        path,
        line: block.found?.line ?? 1,
        likely,
      }));
    });
}
