// What the base remembers beyond stage1. Each entry and member has its own comment line, beside its heading, so branches
// that touch different ones merge cleanly. The lines are taken out before a merge, which sees the base as stage1 was.
import type { Address } from "@podstage/model";
import { idOnPage, isOrphanPath } from "@podstage/model";
import { type EntryNode, readTree } from "@podstage/stage-format";
import * as v from "valibot";
import { entriesOf } from "../nodes.ts";
import type { Delta } from "./delta.ts";

/** Of an entry, a member or a page. */
export interface Memory {
  /** Its earlier names and places, the latest last. */
  names?: (Address & { place?: Place })[];
  /** Its parameters' earlier names, each with today's. */
  params?: Rename[];
  /** The source's changes to it, the latest last. */
  steps?: Step[];
  /** Digests of sentences that a person wrote in stage2 and then copied into the source. */
  adopted?: string[];
  /** The keys of the former subjects that a person has said it is not. */
  refused?: string[];
  /** For a page's own prose, the files that it stood in. */
  formerPages?: FormerPage[];
  /** Between an undo and the merge that follows it, what is to become the next step's `via`. */
  via?: Delta[];
  /** A page's entries, or an entry's members, that the source has lost. */
  gone?: Tombstone[];
}

export interface FormerPage {
  path: string;
  /** A digest of the keys of its entries. */
  entries: string;
}

export interface Rename {
  from: string;
  to: string;
}

/** Where an entry stood on a page that a person has arranged. */
export interface Place {
  /** The key of the entry or section above it, or "". */
  after: string;
  /** Whether the page had stopped following the source's order. */
  fixed: boolean;
}

/** One sync's change, backwards. */
export interface Step {
  /** Digests of the base and of stage2, as the sync left them. */
  baseAfter: string;
  editedAfter: string;
  /** The base before, given the base after. */
  base: Delta;
  /** stage2 before, given the base before and stage2 after. Left out if it was as the base. */
  edited?: Delta;
  /** A digest of stage2 before, if going back to that is to count as a mistake. */
  editedBefore?: string;
  mark?: Marking;
  /** The bases that were saved half-way through this change, given the base before. An old buffer may have one's words. */
  via?: Delta[];
  /** It did more than follow the source, so it is not made again as part of a longer change. */
  isFinal?: true;
}

/** The review mark that a sync left. */
export interface Marking {
  digest: string;
  /** Whether it replaced one that was still open. */
  continues: boolean;
}

/** What it takes to put an entry or a member back as it was. */
export interface Tombstone {
  key: string;
  /** Its public names. */
  exports: string[];
  /** The key of the heading that this line stands above, or "" for the end. */
  above: string;
  /** A digest of its base. */
  digest: string;
  /** Its own memory under "", and its members' under their keys. */
  memories?: Record<string, Memory>;
  place?: Place;
  /** The base, stage2 given the base and the orphan, and a digest of the orphan. 0.2.0 left these out where nobody had written. */
  texts?: { base: string; edited: Delta; orphan: string };
}

/** By `idOnPage`. The page's own is under "". */
export type PageMemory = Map<string, Memory>;

/** What the base keeps of a page that is gone, above the tombstones of its entries. */
export const GONE_PAGE = "<!-- The source no longer has this page. -->\n";

const OPENING = "<!-- sync ";
const LINE = /\n\n?<!-- sync (\{.*\}) -->(?=\n|$)/g;

/** Only sync writes these lines, but git's merges and people reach them. One that is damaged is forgotten. */
const DELTA = v.array(v.union([v.string(), v.tuple([v.number(), v.number()])]));
const MEMORY: v.GenericSchema = v.object({
  names: v.optional(v.array(v.object({ kind: v.string(), name: v.string(), path: v.string() }))),
  params: v.optional(v.array(v.object({ from: v.string(), to: v.string() }))),
  steps: v.optional(
    v.array(
      v.object({
        base: DELTA,
        edited: v.optional(DELTA),
        via: v.optional(v.array(DELTA)),
        mark: v.optional(v.object({ digest: v.string() })),
      }),
    ),
  ),
  formerPages: v.optional(v.array(v.object({ path: v.string(), entries: v.string() }))),
  via: v.optional(v.array(DELTA)),
  adopted: v.optional(v.array(v.string())),
  refused: v.optional(v.array(v.string())),
  gone: v.optional(
    v.array(
      v.object({
        key: v.string(),
        exports: v.array(v.string()),
        memories: v.optional(
          v.record(
            v.string(),
            v.lazy(() => MEMORY),
          ),
        ),
        texts: v.optional(v.object({ base: v.string(), edited: DELTA })),
      }),
    ),
  ),
});

/** A page of the base as stage1 was, and what it remembers. */
export function takeMemory(stored: string): { text: string; memory: PageMemory } {
  const memory: PageMemory = new Map();
  if (!stored.includes(OPENING)) return { text: stored, memory };
  const text = stored.replace(LINE, (_, json: string) => {
    const line = readLine(json);
    if (!line) return "";
    const { of, gone = [], ...rest } = line;
    const known = memory.get(of);
    const others = known?.gone?.filter(({ key }) => !gone.some((each) => each.key === key)) ?? [];
    memory.set(of, { ...known, ...rest, gone: [...others, ...gone] });
    return "";
  });
  return { text, memory };
}

/** stage1 as a base has it. A sync against that changes no fact, and needs no compiler. */
export function stage1In(base: ReadonlyMap<string, string>): Map<string, string> {
  const pages = [...base].map(([path, text]) => [path, takeMemory(text).text] as const);
  return new Map(pages.filter(([path, text]) => !isOrphanPath(path) && text !== GONE_PAGE));
}

/** A page of stage1 as the base is to hold it. */
export function withMemory(text: string, memory: PageMemory): string {
  const kept = [...memory]
    .map(([key, each]) => [key, compact(each)] as const)
    .filter(([, each]) => Object.keys(each).length > 0);
  if (kept.length === 0) return text;
  const lines = text.trimEnd().split("\n");
  const page = readTree(text, "");
  const headings = new Map<string, number>([["", page.title?.found?.line ?? 1]]);
  const ends = new Map<string, number>([["", lines.length]]);
  const lineOf = ({ heading }: Pick<EntryNode, "heading">): number => heading.found?.line ?? 1;
  for (const entry of entriesOf(page)) {
    headings.set(idOnPage(entry), lineOf(entry));
    for (const member of entry.members) headings.set(idOnPage(member, entry), lineOf(member));
  }
  for (const [index, item] of page.items.entries()) {
    const next = page.items[index + 1];
    if (item.role === "entry") ends.set(idOnPage(item), next ? lineOf(next) - 2 : lines.length);
  }

  // What is to follow each line, counted from 1. A blank line stands above every heading.
  const additions = new Map<number, string>();
  const addAfter = (line: number | undefined, of: string, content: Memory): void => {
    const json = JSON.stringify({ of, ...content }).replaceAll("--", "-\\u002d");
    if (line !== undefined) additions.set(line, `${additions.get(line) ?? ""}\n\n${OPENING}${json} -->`);
  };
  for (const [key, { gone: _gone, ...rest }] of kept)
    if (Object.keys(rest).length > 0) addAfter(headings.get(key), key, rest);
  for (const [key, { gone = [] }] of kept.toSorted(([a], [b]) => Number(a === "") - Number(b === ""))) {
    for (const tombstone of gone) {
      const heading =
        tombstone.above === ""
          ? undefined
          : headings.get(key === "" ? tombstone.above : `${key} / ${tombstone.above}`);
      addAfter(heading === undefined ? ends.get(key) : heading - 2, key, { gone: [tombstone] });
    }
  }
  return `${lines.map((line, index) => line + (additions.get(index + 1) ?? "")).join("\n")}\n`;
}

/** Without its empty parts, and with the others in one order. */
export function compact({ names, params, adopted, refused, formerPages, via, steps, gone }: Memory): Memory {
  return Object.fromEntries(
    Object.entries({ names, params, adopted, refused, formerPages, via, steps, gone }).filter(
      ([, list]) => list?.length,
    ),
  );
}

function readLine(json: string): (Memory & { of: string }) | undefined {
  try {
    const line = JSON.parse(json);
    return typeof line.of === "string" && v.is(MEMORY, line) ? (line as Memory & { of: string }) : undefined;
  } catch {
    return undefined;
  }
}
