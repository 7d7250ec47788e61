// Finds the sentences that may make claims about parameters, and which function each is about. Where that is in doubt,
// a sentence is left out.

import { moduleOf, type Resolver } from "@podstage/catalog";
import {
  anyOf,
  contentOf,
  findInlineSpans,
  maskCode,
  maskCodeSpans,
  readHeading,
  replaceRanges,
  scanText,
  sentenceEnds,
} from "@podstage/markdown";
import type { Entry, Item, Target } from "@podstage/model";
import { oncePer } from "@podstage/model";
import type { Location } from "../report.ts";
import type { CheckedEntry } from "./entries.ts";
import { isCallable, mayBeFunction, parameterLists } from "./parameters.ts";
import { locationIn, type Prose } from "./prose.ts";

export interface Sentence {
  /** On one line, with links as code spans and without emphasis. It stops where another function comes up. */
  text: string;
  /** The place of an offset in the text. */
  location(offset: number): Location;
  prose: Prose;
  /** How messages name the function, and the function as the sources have it. */
  label: string;
  fresh: Entry;
  /** Whether it, or the sentence before, may speak of a callback's parameters. */
  nearCallback: boolean;
}

/** What a name in prose means: a function of the library, some other function, or no function. */
type Meaning = CheckedEntry | "foreign" | undefined;

interface Lookups {
  resolver: Resolver;
  pageAt(path: string): { entries: readonly CheckedEntry[] };
}

/** Anything longer is data, not prose, and the patterns would be slow on it. */
const LONGEST_PARAGRAPH = 4000;
const RELEVANT =
  /\b(?:param|arg|required|optional|mandatory|the (?:second|third|fourth|fifth|last) (?:one )?is)/i;
/** Words that show that a sentence may be about a function which is passed or returned. */
const CALLBACK = anyOf(
  [
    /\b(?:callbacks?|handlers?|listeners?|predicates?)\b/,
    /\b(?:an?|the|that|each|every|whose) (?:\w+ )?function\b/,
    /\b(?:return(?:s|ed)|receives?|(?:called|invoked) with)\b/,
  ],
  "i",
);
/** Stars beside a word, and underscores around words. */
const EMPHASIS = /(?<=\S)\*+|\*+(?=[^\s*])|\b_(?=[a-z ]+_\b)|(?<=\b_[a-z ]+)_\b/gi;
const OPENING = /^\s*(?:(?:the|call|calling|use|using)\s+)?(?:(?:function|method)\s+)?$/i;

export function sentencesOf(prose: readonly Prose[], { resolver, pageAt }: Lookups): Sentence[] {
  const functionsOn = oncePer((path: string) => {
    const callable = pageAt(path).entries.filter(({ fresh }) => fresh && isCallable(fresh));
    return new Map(callable.map((checked) => [checked.item, checked]));
  });
  const functionAt = (target: Target | undefined): CheckedEntry | undefined =>
    target?.is === "item" && !target.page.package ? functionsOn(target.page.path).get(target) : undefined;

  return prose.flatMap((each) => {
    const { passage, checked, field, scope } = each;
    if (!RELEVANT.test(passage.text) || (field && !["param", "return"].includes(field.tag))) return [];
    const usual = checked ? functionAt(checked.item) : functionAt(soleFunction(scope));
    const meaningOf = (code: string): Meaning => {
      const name = /^(?:new )?([\w$.#]+)(?:\(.*\))?$/.exec(code)?.[1];
      const own = usual?.fresh?.signatures.some(({ doc }) => doc.fields.some((param) => param.name === name));
      if (name === undefined || own) return undefined;
      return (
        functionAt(resolver.resolve(name, scope)) ??
        (code.endsWith(")") || /^[A-Z]\w*[.#]/.test(name) ? "foreign" : undefined)
      );
    };
    return read(each, usual, meaningOf);
  });
}

/** A module of one function is about that function. */
export function soleFunction(scope: Target | undefined): Item | undefined {
  const items = scope
    ? moduleOf(scope).items.filter(({ entry }) => isCallable(entry) || entry.kind === "class")
    : [];
  return items.length === 1 ? items[0] : undefined;
}

function read(
  prose: Prose,
  usual: CheckedEntry | undefined,
  meaningOf: (code: string) => Meaning,
): Sentence[] {
  const sentences: Sentence[] = [];
  let headed: Meaning = usual;
  const masked = maskCode(prose.passage.text, "keep");
  for (const block of scanText(prose.passage.text).blocks) {
    if (block.end - block.start > LONGEST_PARAGRAPH) continue;
    const body = contentOf({ ...block, lines: masked.slice(block.start, block.end).split("\n") });
    if (block.kind === "heading") {
      const title = plain(readHeading(body.split("\n")).text);
      headed = meaningOf(title.replaceAll("`", "").trim()) ?? usual;
    }
    if (block.kind !== "paragraph") continue;
    let about: Meaning = headed;
    let previous = "";
    for (const { text, offset } of split(plain(body).replaceAll("\n", " "))) {
      let end = text.length;
      for (const mention of text.matchAll(/`([^`]+)`|^\s*([a-z]+[A-Z_]\w*)/g)) {
        const meaning = meaningOf(mention[1] ?? mention[2] ?? "");
        if (meaning === undefined || meaning === about) continue;
        if (OPENING.test(text.slice(0, mention.index))) about = meaning;
        else end = Math.min(end, mention.index);
      }
      // "The first argument of `other`" is cut short, so what is left must not pass for a whole sentence.
      const own = end === text.length ? text : `${text.slice(0, end)}…`;
      if (typeof about === "object" && about.fresh && RELEVANT.test(own)) {
        const start = block.start + offset;
        const location = (at: number): Location => locationIn(prose, start + at);
        const nearCallback = speaksOfCallback(`${previous} ${text}`, prose, about.fresh);
        sentences.push({ text: own, location, prose, label: about.label, fresh: about.fresh, nearCallback });
      }
      previous = text;
    }
    // A section goes on about the function that it last took up. An entry returns to its own.
    if (!prose.checked && about !== "foreign") headed = about;
  }
  return sentences;
}

function speaksOfCallback(text: string, { field }: Prose, fresh: Entry): boolean {
  if (field && (field.tag === "return" || mayBeFunction(field))) return true;
  const callbacks = parameterLists(fresh).flat().filter(mayBeFunction);
  const results = fresh.signatures.flatMap(({ doc }) => doc.fields.filter(({ tag }) => tag === "return"));
  if (callbacks.length === 0 && !results.some(mayBeFunction)) return false;
  const words: string[] = text.match(/[\w$]+/g) ?? [];
  return CALLBACK.test(words.join(" ")) || callbacks.some(({ name = "" }) => words.includes(name));
}

/** The text, of the same length, without emphasis, and with each link as a code span. */
function plain(markdown: string): string {
  const links = findInlineSpans(markdown).flatMap((span) => (span.kind === "nameLink" ? span.link : []));
  const text = replaceRanges(markdown, links, ({ start, end, target }) =>
    `\`${target}\``.padEnd(end - start),
  );

  const marks = [...maskCodeSpans(text).matchAll(EMPHASIS)].map(({ 0: mark, index }) => ({
    start: index,
    end: index + mark.length,
  }));
  return replaceRanges(text, marks, ({ start, end }) => " ".repeat(end - start));
}

function split(paragraph: string): { text: string; offset: number }[] {
  const next = sentenceEnds(maskCodeSpans(paragraph)).map(
    (end) => paragraph.length - paragraph.slice(end).trimStart().length,
  );
  const starts = [0, ...next.filter((start) => start < paragraph.length)];
  return starts.map((offset, index) => ({
    text: paragraph.slice(offset, starts[index + 1]).trimEnd(),
    offset,
  }));
}
