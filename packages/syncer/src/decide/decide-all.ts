// The second step of a sync. Each decision follows from one subject's versions, and none knows of another.
import { type Matching, subjectsIn } from "../match/matching.ts";
import type { Stages } from "../stages.ts";
import { decideNarrative } from "./decide-narrative.ts";
import { decideSubject } from "./decide-subject.ts";
import type { Decisions } from "./decision.ts";

export function decideAll(stages: Stages, { pages, renamed }: Matching): Decisions {
  return {
    subjects: new Map(subjectsIn(pages).map((each) => [each.fresh, decideSubject(stages, each, renamed)])),
    narratives: new Map(pages.map(({ versions }) => [versions.fresh, decideNarrative(stages, versions)])),
  };
}
