// Finds where a comment has the text that a finding in stage2 is about, as that is the line to edit.
import { type Finding, oncePer, wordsOf } from "@podstage/model";
import type { Reading } from "../context.ts";
import type { Location } from "../report.ts";

/** A field's tag and facts, which a comment writes in another way. */
const FIELD_HEAD = /^\s*- @\w+:?(?: (?:= |extends )?`[^`]*`)*/;

export function sourceLineFinder({
  files,
  entries,
  input,
}: Reading): (location: Location) => Finding["source"] {
  const wordsOfLines = (text = ""): string[] =>
    text.split("\n").map((line) => ` ${wordsOf(line).join(" ")} `);
  const linesOf = oncePer((file: string) => wordsOfLines(input.read(file)));
  const stageFiles = new Map(files.map((each) => [each.file, each]));
  const stageLines = oncePer((file: string) => stageFiles.get(file)?.text.split("\n") ?? []);
  const entriesIn = oncePer((file: string) => entries.filter((each) => each.file === file));
  return ({ file, line }) => {
    const text = stageLines(file)[line - 1] ?? "";
    const words = wordsOf(text.replace(FIELD_HEAD, "")).join(" ");
    const origin = entriesIn(file)
      .findLast((each) => each.line <= line)
      ?.fresh?.signatures.at(-1)?.origin;
    const source = origin?.file ?? stageFiles.get(file)?.page.source ?? "";
    if (words === "" || source === "" || /^(?:#|```)/.test(text)) return undefined;
    // The nearest line above the declaration, within one comment's reach.
    const above = linesOf(source).slice(0, origin?.line);
    const index = above.findLastIndex(
      (each) => each.endsWith(` ${words} `) || (words.length > 20 && each.includes(` ${words} `)),
    );
    return index === -1 ? undefined : { file: source, line: index + 1 };
  };
}
