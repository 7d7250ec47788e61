// Merges a page's title, its own prose and its sections. Together they have steps in the base, as an entry has.
import type { HeadingBlock, PageTree, SectionNode } from "@podstage/stage-format";
import { FORMAT_COMMENT, formatOf, isFormatComment } from "@podstage/stage-format";
import { insertMissing } from "../arrange.ts";
import { hasHandNarrative } from "../hand-prose.ts";
import { align, childLists, type Versions } from "../match/align.ts";
import { NO_LINKS } from "../match/links.ts";
import { SECTION_CLUES } from "../match/pages.ts";
import { nextFormerPages } from "../memory/former-pages.ts";
import type { FormerPage, Memory } from "../memory/memory.ts";
import { narrativeOf, withNarrative } from "../memory/narrative.ts";
import {
  basesSince,
  canRestore,
  earlierStates,
  rolledBackTo,
  type State,
  withStep,
} from "../memory/steps.ts";
import { sectionsOf } from "../nodes.ts";
import { type Notice, replacedNotice, rolledBackNotice } from "../notices.ts";
import { sameProse } from "../prose/merge-prose.ts";
import { relocateNarrative } from "../references/relocate.ts";
import type { Stages } from "../stages.ts";
import { type Merge, type MergeContext, mergeOf, type NarrativeDecision } from "./decision.ts";
import { bodiesOf, mergeBody } from "./merge-body.ts";

/** The versions to merge, once the source or stage2 has been seen to be back at an earlier state. */
interface Start {
  page: Versions<PageTree>;
  notices: Notice[];
  /** What the base is to remember, given the merged narrative. */
  memoryAfter(merged: string): Memory;
}

export function decideNarrative(stages: Stages, given: Versions<PageTree>): NarrativeDecision {
  const { fresh } = given;
  const start = rewind(given, stages.pageMemories.get(fresh.path)?.get("") ?? {}, stages.isUndo);
  const { base, returned } = start.page;
  if (!start.page.edited) {
    const sections = new Map(sectionsOf(fresh).map((section) => [section, section]));
    const lists = { base: base?.items ?? [], edited: sectionsOf(fresh) };
    return { ...mergeOf({ ...fresh, items: [] }), sections, lists, memory: {} };
  }

  const edited = base ? relocateNarrative(start.page.edited, base, fresh.path) : start.page.edited;
  const [page, context] = [
    { ...start.page, edited, extraCopies: [] },
    { stages, links: NO_LINKS, renamed: new Map() },
  ];
  const sections = mergeSections(context, page);
  const title = fresh.title && mergeTitle(fresh.title, base?.title, edited.title);
  const body = mergeBody(context, bodiesOf(page));
  const merged = {
    ...fresh,
    prefix: edited.prefix,
    preamble: preambleOf(fresh, edited),
    ...(title && { title: title.merged }),
    body: body.merged,
    items: [],
  };
  const mergedIn = (version: PageTree): SectionNode[] =>
    sectionsOf(version).flatMap((section) => sections.merged.get(section) ?? []);
  const items = insertMissing(mergedIn(edited), mergedIn(fresh), 0);
  return {
    ...mergeOf(merged, start, sections, title ?? {}, body),
    sections: sections.merged,
    // Of an orphan page, only the sections say anything about the order.
    lists: { base: base?.items ?? [], edited: returned ? sectionsOf(edited) : edited.items },
    memory: {
      ...start.memoryAfter(narrativeOf({ ...merged, items })),
      formerPages: formerPagesOf(stages, given),
    },
  };
}

function rewind(page: Versions<PageTree>, { steps = [], via }: Memory, isUndo: boolean): Start {
  const { fresh, base, edited } = page;
  if (!base || !edited || base.path !== fresh.path) return { page, notices: [], memoryAfter: () => ({}) };
  const [now, freshText] = [{ base: narrativeOf(base), edited: narrativeOf(edited) }, narrativeOf(fresh)];
  const states = earlierStates(steps, now);
  const back = freshText === now.base ? undefined : states.findLast((state) => state.base === freshText);
  const restored =
    back?.edited !== undefined && canRestore({ base: back.base, edited: back.edited }, now, states)
      ? back.edited
      : undefined;
  const rolledBack = back ? undefined : rolledBackTo(states, now);
  const before: State =
    restored === undefined
      ? { ...now, base: rolledBack?.base ?? now.base }
      : { base: freshText, edited: restored };
  const kept = steps.slice(0, (back ?? rolledBack)?.count);
  return {
    page: {
      ...page,
      base: before.base === now.base ? base : withNarrative(base, before.base),
      edited: before.edited === now.edited ? edited : withNarrative(edited, before.edited),
    },
    notices: rolledBack && fresh.title ? [rolledBackNotice(fresh.title, "this page's own prose")] : [],
    memoryAfter: (merged) => ({
      steps:
        back || before.base === freshText
          ? kept
          : withStep(
              kept,
              before,
              { base: freshText, edited: merged },
              { via, isRepeat: rolledBack !== undefined, isFinal: formatOf(base) < formatOf(fresh) },
            ),
      via: back && isUndo ? basesSince(back, states, now.base) : [],
    }),
  };
}

function formerPagesOf(
  { pageMemories }: Stages,
  { fresh, previous, base, edited }: Versions<PageTree>,
): FormerPage[] {
  if (!edited || fresh.kind !== "file" || !hasHandNarrative({ base, edited })) return [];
  return nextFormerPages(pageMemories.get(edited.path)?.get("")?.formerPages ?? [], previous, fresh);
}

function preambleOf(fresh: PageTree, edited: PageTree): PageTree["preamble"] {
  if (!edited.title)
    return [...fresh.preamble, ...edited.preamble.filter((block) => !isFormatComment(block))];
  return edited.preamble.map((block) =>
    isFormatComment(block) && formatOf(edited) < formatOf(fresh) ? { ...block, raw: FORMAT_COMMENT } : block,
  );
}

function mergeSections(
  context: MergeContext,
  page: Versions<PageTree>,
): Merge<Map<SectionNode, SectionNode>> {
  const [results, merges] = [new Map<SectionNode, SectionNode>(), [] as Merge<unknown>[]];
  const { versions, strays } = align(childLists(page, sectionsOf, SECTION_CLUES), SECTION_CLUES);
  for (const section of versions) {
    const { fresh, base, edited } = section;
    // A second section of the same title is the person's own, and stays apart.
    for (const copy of section.extraCopies) results.set(copy.edited, copy.edited);
    if (base && !edited && sameProse(base.body, fresh.body)) continue;
    const body = mergeBody(context, bodiesOf({ ...section, extraCopies: [] }));
    const result = { ...(edited ?? fresh), body: body.merged };
    results.set(fresh, result).set(edited ?? fresh, result);
    merges.push(body);
  }
  for (const { base, edited } of strays) {
    const bodies = { fresh: [], previous: base?.body, base: base?.body, edited: edited.body };
    const body = base
      ? mergeBody(context, { ...bodies, returned: false, extraCopies: [] })
      : mergeOf(edited.body);
    if (!base || body.merged.length > 0) results.set(edited, { ...edited, body: body.merged });
    merges.push(body);
  }
  return mergeOf(results, ...merges);
}

function mergeTitle(
  fresh: HeadingBlock,
  base: HeadingBlock | undefined,
  edited: HeadingBlock | undefined,
): Merge<HeadingBlock> {
  if (!edited) return mergeOf(fresh);
  const key = (heading: HeadingBlock): string =>
    heading.text.replace(/^@\s*\w+/, (tag) => tag.toLowerCase()).replace(/[\s`\\:]/g, "");
  if (key(edited) === key(fresh)) return mergeOf(edited);
  const notices = base && key(edited) !== key(base) ? [replacedNotice(edited, edited.raw)] : [];
  return mergeOf({ ...fresh, ...(edited.found && { found: edited.found }) }, { notices });
}
