// The comments that silence rules: `<!-- podstage-ignore rule -->` and `<!-- podstage-ignore-file rule -->`.
import { positionAt } from "@podstage/model";
import { moved, type Spot } from "../rule.ts";
import { commentsIn } from "./mask.ts";
import type { Sheet } from "./sheets.ts";

/** As a spot, it is the comment. */
export interface Ignore extends Spot {
  /** What follows `podstage-`. */
  directive: string;
  rules: string[];
}

export const DIRECTIVES: readonly string[] = ["ignore", "ignore-file"];

const COMMENT = /^podstage-([\w-]+):?(.*?)(?:\s--\s.*)?$/s;

export function ignoresIn(sheet: Sheet): Ignore[] {
  if (!sheet.text.includes("podstage-")) return [];
  return commentsIn(sheet.text).flatMap(({ offset, text }) => {
    const [, directive, names = ""] = COMMENT.exec(text) ?? [];
    return directive
      ? [{ ...moved(sheet, positionAt(sheet.text, offset)), directive, rules: namesIn(names) }]
      : [];
  });
}

/** Tells whether a comment silences a rule at a spot. In a source file the comment is on the line, or the one above. */
export function silencer(
  sheets: readonly Sheet[],
  read: (path: string) => string | undefined,
): (rule: string, spot: Spot) => boolean {
  const reaches = new Map(
    sheets.map((sheet) => [
      sheet.file,
      ignoresIn(sheet).map((ignore) => ({ rules: ignore.rules, lines: reachOf(ignore, sheet) })),
    ]),
  );
  const sources = new Map<string, string[]>();
  return (rule, { file, line }) => {
    const inStage2 = reaches.get(file);
    if (inStage2)
      return inStage2.some(
        ({ rules, lines: [first, end] }) => rules.includes(rule) && first <= line && line < end,
      );
    const lines = sources.get(file) ?? read(file)?.split("\n") ?? [];
    sources.set(file, lines);
    const near = lines.slice(Math.max(0, line - 2), line);
    return near.some((text) =>
      namesIn(/\/[/*]\s*podstage-ignore:?\s(.*?)(?:\s--\s.*|\*\/.*)?$/.exec(text)?.[1] ?? "").includes(rule),
    );
  };
}

function namesIn(text: string): string[] {
  return text.split(/[\s,]+/).filter((name) => name !== "");
}

/** The first line of the entry, member or section that holds the comment, and the line after its last. */
function reachOf({ directive, line }: Ignore, { page, headings }: Sheet): [number, number] {
  if (directive !== "ignore") return directive === "ignore-file" ? [1, Infinity] : [0, 0];
  const parts = [...page.sections, ...page.entries].map(({ at }) => ({ line: at?.line ?? 1, level: 2 }));
  const members = page.entries
    .flatMap((entry) => entry.members)
    .map(({ at }) => ({ line: at?.line ?? 1, level: 3 }));
  const starts =
    page.kind === "guide"
      ? headings.filter(({ level }) => level > 1)
      : [...parts, ...members].sort((a, b) => a.line - b.line);
  const own = starts.findLast((start) => start.line <= line) ?? { line: 1, level: 6 };
  const next = starts.find((start) => start.line > line && start.level <= own.level);
  return [own.line, next?.line ?? Infinity];
}
