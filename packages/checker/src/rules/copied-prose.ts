import { maskCode } from "@podstage/markdown";
import { remember, wordsInName } from "@podstage/model";
import { locationIn, type Prose } from "../reading/prose.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

interface Copy {
  prose: Prose;
  /** The words of its entry's name. */
  name: string[];
}

export const copiedProse: Rule = {
  id: "copied-prose",
  severity: "warning",
  summary: "Prose is word for word a sibling's, and speaks of that sibling.",
  *check({ prose }: Context): Iterable<Report> {
    const copies = new Map<string, Copy[]>();
    for (const each of prose.filter(
      ({ checked, field }) => checked && (!field || ["param", "return"].includes(field.tag)),
    )) {
      const [text = ""] =
        /^[^#\uFFFC\n].*(?:\n[^\uFFFC\n].*)*/.exec(maskCode(each.passage.text, "keep")) ?? [];
      if (text.split(" ").length > 3)
        remember(copies, text, () => []).push({
          prose: each,
          name: wordsInName(each.checked?.entry.name ?? "").map(singular),
        });
    }
    for (const [text, same] of copies) {
      const words = same.length > 1 && same.length < 50 ? wordsInName(text).map(singular) : [];
      for (const copy of words.length > 0 ? same : []) {
        const original = same.find((other) => speaksOf(words, other, copy));
        const [ours, theirs] = [copy, original].map((each) => each?.prose.checked?.label);
        if (original)
          yield report(
            locationIn(copy.prose, 0),
            `this prose of \`${ours}\` is that of \`${theirs}\`, and speaks of that one. Write its own.`,
            copy.prose.field?.name ?? copy.prose.field?.tag,
          );
      }
    }
  },
};

/** The two names differ in one word, of which the text has the other's and not its own. Nor does the copy's signature have it. */
function speaksOf(words: readonly string[], original: Copy, copy: Copy): boolean {
  const [[theirs, more], [ours, extra]] = [
    original.name.filter((word) => !copy.name.includes(word)),
    copy.name.filter((word) => !original.name.includes(word)),
  ];
  if (
    !theirs ||
    !ours ||
    more ||
    extra ||
    theirs.length < 3 ||
    original.prose.checked?.owner !== copy.prose.checked?.owner
  )
    return false;
  const declared =
    copy.prose.checked?.entry.signatures.flatMap(({ text }) => wordsInName(text)).map(singular) ?? [];
  const isAlias =
    original.prose.checked?.entry.signatures[0]?.doc.notes ===
      copy.prose.checked?.entry.signatures[0]?.doc.notes &&
    copy.prose.checked?.entry.signatures[0]?.doc.notes !== "";
  return (
    words.includes(theirs) &&
    !words.some((word) => word.startsWith(ours)) &&
    !declared.includes(theirs) &&
    !isAlias
  );
}

function singular(word: string): string {
  return word.replace(/(?<=..)s$/, "");
}
