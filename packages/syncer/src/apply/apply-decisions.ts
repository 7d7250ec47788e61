// The third step of a sync: turns the decisions into the texts of stage2's pages, its orphans, and the base's memories.
import { type Finding, isOrphanPath, type Relocation } from "@podstage/model";
import { printTree } from "@podstage/stage-format";
import type { Decisions } from "../decide/decision.ts";
import { hasHandNarrative } from "../hand-prose.ts";
import type { Matching } from "../match/matching.ts";
import type { PageMemory } from "../memory/memory.ts";
import { sectionsOf } from "../nodes.ts";
import type { Stages } from "../stages.ts";
import { assemblePage } from "./assemble-page.ts";
import { collectOrphans } from "./collect-orphans.ts";
import { nextMemories } from "./next-base.ts";
import { printOrphanPage } from "./orphans.ts";
import { placeNotices } from "./place-notices.ts";

export interface Applied {
  /** The text of every stage2 page that the trees become. */
  pages: Map<string, string>;
  /** The pages of the base that are not as stage1: the orphans' counterparts, and those that the matching reshaped. */
  basePages: Map<string, string>;
  memories: Map<string, PageMemory>;
  /** Typed text that was replaced, by the path of its page. */
  shelved: { path: string; text: string }[];
  /** The present path of each page that has moved. */
  movedPages: Map<string, string>;
  relocations: Relocation[];
  findings: Finding[];
}

export function applyDecisions(stages: Stages, matching: Matching, decisions: Decisions): Applied {
  const [pages, basePages, movedPages] = [
    new Map<string, string>(),
    new Map<string, string>(),
    new Map<string, string>(),
  ];
  for (const page of matching.pages) {
    const { fresh, previous } = page.versions;
    pages.set(fresh.path, printTree(assemblePage(page, decisions)));
    if (page.isReshaped) basePages.set(fresh.path, printTree(fresh));
    if (previous && previous.path !== fresh.path) movedPages.set(previous.path, fresh.path);
  }

  const merged = new Set(matching.pages.map(({ versions }) => versions.edited));
  const left = matching.pageCopies.filter((copy) => !merged.has(copy.edited) && hasHandNarrative(copy));
  // A page without a title is a person's own. Its entries have gone to their pages, and the rest stays as a guide.
  const guides = left.filter(
    ({ edited: { title, path } }) => !title && !isOrphanPath(path) && !pages.has(path),
  );
  for (const { edited } of guides)
    pages.set(edited.path, printTree({ ...edited, items: sectionsOf(edited) }));
  const narratives = left.filter((copy) => !guides.includes(copy));
  const orphans = collectOrphans(stages, matching, decisions, narratives);
  for (const [path, orphanPage] of orphans.pages) {
    const texts = printOrphanPage(path, orphanPage);
    pages.set(path, texts.edited);
    basePages.set(path, texts.base);
  }

  const subjects = [...decisions.subjects.values()];
  const notices = [matching, ...subjects, ...decisions.narratives.values(), orphans].flatMap(
    (each) => each.notices,
  );
  return {
    pages,
    basePages,
    movedPages,
    memories: nextMemories(stages, matching, decisions, orphans.pages),
    shelved: notices.flatMap(({ block, shelved }) =>
      shelved === undefined ? [] : { path: stages.pathOf(block), text: shelved },
    ),
    relocations: subjects.flatMap(({ relocations }) => relocations),
    findings: placeNotices(stages, notices, pages),
  };
}
