// Finds the sentences that may make claims about parameters, and which function each is about. Where that is in doubt,
// a sentence is left out.
import { type Entry, findLinks, type Item, moduleOf, type Resolver, type Target } from "@podstage/model";
import type { Spot } from "../rule.ts";
import { fill, maskCode } from "./mask.ts";
import { isCallable, mayBeFunction, parameterLists } from "./parameters.ts";
import { type Prose, spotIn } from "./prose.ts";
import type { Subject } from "./subjects.ts";

export interface Sentence {
  /** On one line, with links as code spans and without emphasis. It stops where another function comes up. */
  text: string;
  /** The place of an offset in the text. */
  spot(offset: number): Spot;
  prose: Prose;
  /** How messages name the function, and the function as the sources have it. */
  label: string;
  fresh: Entry;
  /** Whether it, or the sentence before, may speak of a callback's parameters. */
  nearCallback: boolean;
}

/** What a name in prose means: a function of the library, some other function, or no function. */
type Meaning = Subject | "foreign" | undefined;

/** Anything longer is data, not prose, and the patterns would be slow on it. */
const LONGEST_PARAGRAPH = 4000;
const RELEVANT =
  /\b(?:param|arg|required|optional|mandatory|the (?:second|third|fourth|fifth|last) (?:one )?is)/i;
const PARAGRAPH =
  /^[ \t>]*(?:[-*+] |\d+[.)] |(#{1,6}) )?(\S.*(?:\n(?![ \t>]*(?:$|[-*+] |\d+[.)] |[#|\uFFFC])).*)*)/gm;
const CALLBACK =
  /\b(?:callbacks?|handlers?|listeners?|predicates?|(?:an?|the|that|each|every|whose) (?:\w+ )?function|return(?:s|ed)|receives?|(?:called|invoked) with)\b/i;
const OPENING = /^\s*(?:(?:the|call|calling|use|using)\s+)?(?:(?:function|method)\s+)?$/i;

export function sentencesOf(
  prose: readonly Prose[],
  subjects: readonly Subject[],
  resolver: Resolver,
): Sentence[] {
  const functions = new Map<Target | undefined, Subject>();
  for (const subject of subjects)
    if (subject.item && subject.fresh && isCallable(subject.fresh)) functions.set(subject.item, subject);

  return prose.flatMap((each) => {
    const { passage, subject, field, scope } = each;
    if (!RELEVANT.test(passage.text) || (field && !["param", "return"].includes(field.tag))) return [];
    const usual = subject ? functions.get(subject.item) : functions.get(soleFunction(scope));
    const meaningOf = (code: string): Meaning => {
      const name = /^(?:new )?([\w$.#]+)(?:\(.*\))?$/.exec(code)?.[1];
      const own = usual?.fresh?.signatures.some(({ doc }) => doc.fields.some((param) => param.name === name));
      if (name === undefined || own) return undefined;
      return (
        functions.get(resolver.resolve(name, scope)) ??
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

function read(prose: Prose, usual: Subject | undefined, meaningOf: (code: string) => Meaning): Sentence[] {
  const sentences: Sentence[] = [];
  let headed: Meaning = usual;
  for (const { 0: whole, 1: hashes, 2: body = "", index } of maskCode(prose.passage.text, "keep").matchAll(
    PARAGRAPH,
  )) {
    if (whole.length > LONGEST_PARAGRAPH) continue;
    if (hashes) {
      const title = /^.*/.exec(plain(body))?.[0] ?? "";
      headed = meaningOf(title.replaceAll("`", "").trim()) ?? usual;
      continue;
    }
    let about: Meaning = headed;
    let previous = "";
    for (const { text, offset } of split(
      plain(body).replace(/\n[ \t>]*/g, (gap) => " ".repeat(gap.length)),
    )) {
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
        const start = index + whole.length - body.length + offset;
        const spot = (at: number): Spot => spotIn(prose, start + at);
        const nearCallback = speaksOfCallback(`${previous} ${text}`, prose, about.fresh);
        sentences.push({ text: own, spot, prose, label: about.label, fresh: about.fresh, nearCallback });
      }
      previous = text;
    }
    // A section goes on about the function that it last took up. An entry returns to its own.
    if (!prose.subject && about !== "foreign") headed = about;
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
  let text = markdown;
  for (const { start, end, target } of findLinks(text))
    text = text.slice(0, start) + `\`${target}\``.padEnd(end - start) + text.slice(end);
  return text.replace(/`[^`\n]*`|(?<=\S)\*+|\*+(?=[^\s*])|\b_(?=[a-z ]+_\b)|(?<=\b_[a-z ]+)_\b/gi, (match) =>
    match.startsWith("`") ? match : fill(match, " "),
  );
}

function split(paragraph: string): { text: string; offset: number }[] {
  const stops = [...maskCode(paragraph).matchAll(/(?<!\b(?:e\.g|i\.e|vs|cf))[.!?]\s+(?=\S)/g)];
  const starts = [0, ...stops.map((stop) => stop.index + stop[0].length)];
  return starts.map((offset, index) => ({
    text: paragraph.slice(offset, starts[index + 1]).trimEnd(),
    offset,
  }));
}
