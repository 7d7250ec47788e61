// Finds the earlier versions of each page, which decides where a page's own prose goes.
import { idOnPage, livePath } from "@podstage/model";
import type { EntryNode, PageTree } from "@podstage/stage-format";
import { hasHandNarrative } from "../hand-prose.ts";
import { isAsItWas } from "../memory/former-pages.ts";
import { entriesOf } from "../nodes.ts";
import { pageOf, type Stages, type Trees } from "../stages.ts";
import { type Alignment, align, type Pair, pairUp, type Versions } from "./align.ts";
import { pageClues } from "./pages.ts";

export function alignPages(
  stages: Stages,
  live: Trees,
  orphanPages: readonly Pair<PageTree>[],
  entries: Alignment<EntryNode>,
): Pick<Alignment<PageTree>, "versions" | "baseOf"> {
  const clues = pageClues(destinationsOf(stages, entries), ({ path }) => livePath(path));
  const baseOf = pairUp(live.edited, live.base, clues);
  const orphans = orphanPages.filter(hasHandNarrative);
  const back = goingBack(
    stages,
    [...orphans, ...live.edited.map((edited) => ({ edited, base: baseOf.get(edited) }))],
    orphans,
  );
  const settled = new Set([...back.values()].flatMap(({ fresh, base, edited }) => [fresh, base, edited]));
  const isOpen = (page: PageTree): boolean => !settled.has(page);
  const pages = align(
    {
      fresh: live.fresh.filter(isOpen),
      base: live.base.filter(isOpen),
      edited: live.edited.filter(isOpen),
      extraCopies: orphans.filter(
        ({ edited }) => isOpen(edited) && !isOtherFile(stages, livePath(edited.path)),
      ),
    },
    clues,
  );
  // An orphaned narrative returns only if its page is new in this sync, and never into a page that lived on.
  const others = pages.versions.map((page) =>
    page.returned && page.previous ? { ...page, edited: undefined, base: page.previous } : page,
  );
  const versionsOf = new Map([...others.map((page) => [page.fresh, page] as const), ...back]);
  return { versions: live.fresh.flatMap((page) => versionsOf.get(page) ?? []), baseOf };
}

/** Gives the path of the fresh page that holds all of a page's surviving entries, or "". */
function destinationsOf(stages: Stages, entries: Alignment<EntryNode>): (page: PageTree) => string {
  const destinations = new Map<PageTree | undefined, Set<string>>();
  for (const { fresh, previous, edited } of entries.versions) {
    const path = pageOf(stages, fresh)?.path ?? "";
    for (const page of [fresh, previous, edited].map((entry) => pageOf(stages, entry)))
      destinations.set(page, (destinations.get(page) ?? new Set<string>()).add(path));
  }
  return (page) => {
    const [path = "", other] = destinations.get(page) ?? [];
    return other === undefined ? path : "";
  };
}

/** The pages that are as they were while some prose stood on them, with that prose. It displaces none that would stay. */
function goingBack(
  { fresh, pageMemories }: Stages,
  copies: readonly Pair<PageTree>[],
  orphans: readonly Pair<PageTree>[],
): Map<PageTree, Versions<PageTree>> {
  const targets = new Map<Pair<PageTree>, PageTree>();
  for (const copy of copies) {
    const formers = pageMemories.get(copy.edited.path)?.get("")?.formerPages ?? [];
    const [target] = formers.flatMap((former) => fresh.find((page) => isAsItWas(page, former)) ?? []);
    if (target && copy.base && hasHandNarrative(copy)) targets.set(copy, target);
  }
  const isHeld = (page: PageTree): boolean =>
    copies.some((copy) => copy.edited.path === page.path && !targets.has(copy) && hasHandNarrative(copy));
  return new Map(
    [...targets]
      .filter(([, page]) => !isHeld(page))
      .map(([copy, page]) => {
        const returned = orphans.includes(copy);
        return [
          page,
          { ...copy, fresh: page, previous: returned ? undefined : copy.base, returned, extraCopies: [] },
        ];
      }),
  );
}

/** Whether the base knows what a file that is gone held, and the file that now has its name holds none of that. */
function isOtherFile({ fresh, pageMemories }: Stages, path: string): boolean {
  const page = fresh.find((each) => each.path === path);
  const gone = pageMemories.get(path)?.get("")?.gone ?? [];
  const moved = [...pageMemories.values()]
    .flatMap((memories) => [...memories.values()])
    .flatMap(({ names = [] }) => names.filter((name) => name.path === path && !name.owner));
  const held = new Set([...gone.map(({ key }) => key), ...moved.map((name) => idOnPage(name))]);
  return (
    page?.kind === "file" && held.size > 0 && !entriesOf(page).some((entry) => held.has(idOnPage(entry)))
  );
}
