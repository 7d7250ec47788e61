import { maskCode } from "@podstage/markdown";
import { digestOf, type Entry, type EntryId, entryId, wordsInName } from "@podstage/model";
import type { PageReading } from "../context.ts";
import type { CheckedEntry } from "../reading/entries.ts";
import { locationIn, type Prose } from "../reading/prose.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule, Shared } from "../rule.ts";

/** What is compared of the entry or member that has a paragraph. */
interface Holder {
  name: string;
  label: string;
  owner: EntryId | undefined;
  /** A digest of its notes, or "" if it has none. */
  notes: string | undefined;
}

export const copiedProse: Rule<Holder> = {
  id: "copied-prose",
  severity: "warning",
  summary: "Prose is word for word a sibling's, and speaks of that sibling.",
  share: ({ prose }: PageReading): Shared<Holder>[] =>
    openingsIn(prose).map(({ text, checked }) => ({ topic: text, value: holderOf(checked) })),
  *check({ prose }: Context, holdersOf: (text: string) => readonly Holder[]): Iterable<Report> {
    for (const { text, checked, prose: copy } of openingsIn(prose)) {
      const holders = holdersOf(text);
      if (holders.length === 0 || holders.length >= 50) continue;
      const [words, own] = [wordsInName(text).map(singular), holderOf(checked)];
      const original = holders.find((other) => speaksOf(words, other, own, checked.entry));
      if (original)
        yield report(
          locationIn(copy, 0),
          `this prose of \`${checked.label}\` is that of \`${original.label}\`, and speaks of that one. Write its own.`,
          copy.field?.name ?? copy.field?.tag,
        );
    }
  },
};

/** The first paragraphs of entries, parameters and results, unless they are short. */
function openingsIn(all: readonly Prose[]): { text: string; checked: CheckedEntry; prose: Prose }[] {
  return all.flatMap((prose) => {
    const { checked, field, passage } = prose;
    if (!checked || (field && !["param", "return"].includes(field.tag)) || passage.text.startsWith("#"))
      return [];
    const [text = ""] = /^[^#\uFFFC\n].*(?:\n[^\uFFFC\n].*)*/.exec(maskCode(passage.text, "keep")) ?? [];
    return text.split(" ").length > 3 ? { text, checked, prose } : [];
  });
}

function holderOf({ entry, label, owner, stageFile }: CheckedEntry): Holder {
  const notes = entry.signatures[0]?.doc.notes;
  return {
    name: entry.name,
    label,
    owner: owner && entryId(stageFile.page.path, owner.entry),
    notes: notes && digestOf(notes),
  };
}

/** The two names differ in one word, of which the text has the other's and not its own. Nor does the copy's signature have it. */
function speaksOf(words: readonly string[], original: Holder, copy: Holder, { signatures }: Entry): boolean {
  if (original.owner !== copy.owner || original.name === copy.name) return false;
  const [originalWords = [], copyWords = []] = [original, copy].map(({ name }) =>
    wordsInName(name).map(singular),
  );
  const [theirs, more] = originalWords.filter((word) => !copyWords.includes(word));
  const [ours, extra] = copyWords.filter((word) => !originalWords.includes(word));
  if (!theirs || !ours || more || extra || theirs.length < 3) return false;
  const isAlias = original.notes === copy.notes && copy.notes !== "";
  return (
    words.includes(theirs) &&
    !words.some((word) => word.startsWith(ours)) &&
    !signatures
      .flatMap(({ text }) => wordsInName(text))
      .map(singular)
      .includes(theirs) &&
    !isAlias
  );
}

function singular(word: string): string {
  return word.replace(/(?<=..)s$/, "");
}
