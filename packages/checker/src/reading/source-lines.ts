// Finds where a comment has the text that a finding in stage2 is about, as that is the line to edit.
import { type Finding, oncePer, wordsOf } from "@podstage/model";
import type { PageReading } from "../context.ts";
import type { Location } from "../report.ts";

/** A field's tag and facts, which a comment writes in another way. */
const FIELD_HEAD = /^\s*- @\w+:?(?: (?:= |extends )?`[^`]*`)*/;

export function sourceLineFinder(
  pageIn: (file: string) => PageReading | undefined,
  read: (path: string) => string | undefined,
): (location: Location) => Finding["source"] {
  const linesOf = oncePer((file: string) =>
    (read(file) ?? "").split("\n").map((line) => ` ${wordsOf(line).join(" ")} `),
  );
  const stageLines = oncePer((file: string) => pageIn(file)?.stageFile.text.split("\n") ?? []);
  return ({ file, line }) => {
    const [page, text = ""] = [pageIn(file), stageLines(file)[line - 1]];
    const words = wordsOf(text.replace(FIELD_HEAD, "")).join(" ");
    if (!page || words === "" || /^(?:#|```)/.test(text)) return undefined;
    const origin = page.entries.findLast((each) => each.line <= line)?.fresh?.signatures.at(-1)?.origin;
    const source = origin?.file ?? page.stageFile.page.source;
    if (source === "") return undefined;
    // The nearest line above the declaration, within one comment's reach.
    const spaced = ` ${words} `;
    const above = linesOf(source).slice(0, origin?.line);
    const index = above.findLastIndex(
      (each) => each.endsWith(spaced) || (words.length > 20 && each.includes(spaced)),
    );
    return index === -1 ? undefined : { file: source, line: index + 1 };
  };
}
