// The link and footnote definitions at the foot of a page are the page's, though they stand under its last entry. For a
// merge they become a section. Afterwards, a page that uses a definition of another gets a copy.
import { findSpans } from "@podstage/markdown";
import {
  type Finding,
  isOrphanPath,
  isShelfPath,
  livePath,
  once,
  positionsIn,
  warning,
} from "@podstage/model";
import {
  type Block,
  joinBlocks,
  type PageTree,
  printTree,
  readTree,
  scanBlocks,
} from "@podstage/stage-format";
import { takeMemory } from "../memory/memory.ts";
import { shelve } from "../shelf.ts";
import type { Stage } from "../stages.ts";
import { addressOn, replaceAddresses, splitAddress } from "./relocate.ts";

/** The heading of that section. No file ever has it. */
const SECTION = "## Definitions at the foot of the page \u{FFFC}";
/** Where the last entry ends in definitions of its own, this parts them from the page's. */
const FOOT = "<!-- The definitions above are the entry's. -->";
const COPIES = "<!-- Sync copies these definitions from other pages. -->";

/**
 * A line that may be one, so that most pages need no scan. Code has lines that look the same, and they are left out: an index
 * signature, a mapped type under its `{`, and a computed name at the start of a fence. A footnote or a quote may stand anywhere.
 */
const DEFINITION = /^(?=[ \t>]*\[(?![\w$]+: )[^\]\n]+\]:)(?!(?<=^(?!#).*\{\n|^```\w[^`\n]*\n)[ \t]*\[[^^])/m;

/** stage2 as it goes into a merge: with the foot of each page as a section, and without the copies. */
export function withFootSections(edited: Stage, base: Stage): Stage {
  return new Map(
    [...edited].map(([path, text]) => [
      path,
      base.has(path) && mayHaveFoot(text)
        ? withFootSection(text, takeMemory(base.get(path) ?? "").text)
        : text,
    ]),
  );
}

/**
 * stage2 as it is to be written.
 * @param before - stage2 as it was read, and as it went into the merge.
 * @param folder - How messages name stage2.
 */
export function withDefinitions(
  merged: { edited: Stage; base: Stage },
  before: { read: Stage; opened: Stage },
  folder: string,
): { edited: Stage; notices: Finding[] } {
  const donors = new Map(
    [...before.read].filter(([path, text]) => DEFINITION.test(text) && !isShelfPath(path)),
  );
  const known = once(() => new Map([...donors].map(([path, text]) => [path, definitionsIn(text)])));
  const [pages, notices] = [new Map(merged.edited), [] as Finding[]];
  for (const [path, text] of donors.size > 0 ? merged.edited : []) {
    if (text === before.opened.get(path)) pages.set(path, before.read.get(path) ?? text);
    else if (merged.base.has(path) || text.includes(SECTION)) {
      const closed = withoutFootSection(text, takeMemory(merged.base.get(path) ?? "").text);
      const wanted = isOrphanPath(path) ? [] : definitionsFor(closed, path, before.read, known());
      const copies = wanted.flatMap(({ definition, isClash }) => (isClash ? [] : definition));
      pages.set(path, copies.length === 0 ? closed : `${closed}\n${[COPIES, ...copies].join("\n\n")}\n`);
      for (const { label, offset } of wanted.filter(({ isClash }) => isClash)) {
        const place = { file: `${folder}/${path}`, ...positionsIn(closed)(offset) };
        const message = `this text came from a page that defines \`[${label}]\` differently. Give one of the two another label.`;
        notices.push(warning("definition-clash", place, message));
      }
    }
  }
  // A copy that is no longer needed may have been edited.
  const isKept = (path: string, definition: string): boolean =>
    [...pages].some(([other, text]) => text.includes(relocated(definition, path, livePath(other))));
  for (const [path, text] of donors)
    for (const definition of definitionsIn(text.split(COPIES)[1] ?? "").values())
      if (!isKept(path, definition)) shelve(pages, path, definition);
  return { edited: pages, notices };
}

/** Only what follows the last fence can be a page's foot. */
function mayHaveFoot(text: string): boolean {
  return DEFINITION.test(text.slice(text.lastIndexOf("\n```\n") + 1));
}

/** @param known - The page's base. Definitions in a source comment belong to its entry. */
function withFootSection(text: string, known: string): string {
  const blocks = scanBlocks(text);
  const isFoot = (block: Block): boolean => block.raw === COPIES || isHandDefinition(block, known);
  const start = blocks.findLastIndex((block) => !isFoot(block)) + 1;
  const isParted = blocks[start - 1]?.raw === FOOT;
  if (start === blocks.length && !isParted) return text;
  const copies = blocks.findIndex((block, index) => index >= start && block.raw === COPIES);
  const foot = blocks.slice(start, copies === -1 ? undefined : copies);
  const above = text
    .split("\n")
    .slice(0, (blocks[isParted ? start - 1 : start]?.found?.line ?? 1) - 1)
    .join("\n");
  return foot.length === 0 ? above : `${above}\n${SECTION}\n\n${joinBlocks(foot)}\n`;
}

function withoutFootSection(text: string, known: string): string {
  if (!text.includes(SECTION) && !mayHaveFoot(text)) return text;
  const page = readTree(text, "");
  const isFoot = (item: PageTree["items"][number]): boolean => item.heading.raw === SECTION;
  const foot = page.items.filter(isFoot).map(({ body }) => joinBlocks(body));
  const above =
    foot.length === 0 ? text : printTree({ ...page, items: page.items.filter((item) => !isFoot(item)) });
  const last = scanBlocks(above).at(-1);
  const below = [...(last && isHandDefinition(last, known) ? [FOOT] : []), ...foot];
  return below.length === 0 ? above : `${above}\n${below.join("\n\n")}\n`;
}

/**
 * For each label that a page uses, the definition that it had where its text stood before, unless the page has that.
 * @param known - The definitions of each page before the merge, by their labels.
 */
function definitionsFor(
  text: string,
  path: string,
  before: Stage,
  known: ReadonlyMap<string, ReadonlyMap<string, string>>,
): { label: string; definition: string; offset: number; isClash: boolean }[] {
  const labels = [...known.values()].flatMap((definitions) => [...definitions.keys()]);
  const own = definitionsIn(text);
  const found = new Map<string, ReturnType<typeof definitionsFor>[number]>();
  for (const span of findSpans(text, labels)) {
    if (span.kind !== "reference" || found.has(span.label)) continue;
    const line = text.slice(text.lastIndexOf("\n", span.start) + 1, span.end).trimStart();
    const origins = [path, ...before.keys()].filter((each) => before.get(each)?.includes(line));
    // An orphan has left its definitions on its page.
    const donor = [
      ...origins.flatMap((each) => [each, livePath(each)]),
      ...(origins.length > 0 ? [] : [path]),
    ].find((each) => known.get(each)?.has(span.label));
    const written = donor && known.get(donor)?.get(span.label);
    if (!donor || !written || (own.has(span.label) && livePath(donor) === path)) continue;
    const definition = relocated(written, livePath(donor), path);
    if (own.get(span.label) !== definition && own.get(span.label) !== written)
      found.set(span.label, {
        label: span.label,
        definition,
        offset: span.start,
        isClash: own.has(span.label),
      });
  }
  return [...found.values()];
}

/** By their labels. The first of a label counts. */
function definitionsIn(text: string): Map<string, string> {
  const spans = text.includes("]:") ? findSpans(text) : [];
  return new Map(
    spans
      .flatMap((span) =>
        span.kind === "definition" ? [[span.label, text.slice(span.start, span.end)] as const] : [],
      )
      .toReversed(),
  );
}

function isHandDefinition({ kind, raw }: Block, known: string): boolean {
  if (kind !== "prose" || !raw.startsWith("[") || known.includes(raw)) return false;
  const spans = findSpans(raw).filter((span) => span.kind === "definition");
  return spans[0]?.start === 0 && raw.slice(spans.at(-1)?.end).trim() === "";
}

function relocated(definition: string, from: string, to: string): string {
  return from === to
    ? definition
    : replaceAddresses(definition, (address) => {
        const { path, rest } = splitAddress(address, from);
        return addressOn(to, path, rest, address);
      });
}
