import { closesFence, readFenceOpening } from "@podstage/markdown";
import type { Finding, Problem } from "@podstage/model";

/** A conflict between git-style markers. Lines count from 0, and `end` is the closing marker's. */
export interface Conflict {
  start: number;
  end: number;
  /** Who left it: sync, between stage2 and the source, or git, between two branches. */
  by: "sync" | "git";
  /** Set for git's own markers, as against those that podstage writes. */
  isRaw: boolean;
  /** Set if a heading's underline could be the middle marker, so that the sides are not sure. */
  isAmbiguous: boolean;
  ours: string[];
  theirs: string[];
}

export const SIDES = ["ours", "theirs", "both"] as const;
export type Side = (typeof SIDES)[number];

const OPEN = "<<<<<<< stage2";
const MIDDLE = "=======";
const CLOSE = ">>>>>>> source";
/** The markers of a conflict between branches that podstage merged. They are laid out as sync's are. */
const BRANCH_OPEN = "<<<<<<< this branch";
const BRANCH_CLOSE = ">>>>>>> the other branch";

/** Prettier turns the closing marker into seven nested quotes. */
const CLOSING = /^(?:>{7,}|(?:> ){6,}>)(?: |$)/;
/** git's markers are longer where `conflict-marker-size` is set. */
const OPENING = /^<{7,}(?= |$)/;

/** In a fence of one of these languages, markers are an illustration and no conflict. */
const QUOTING_LANGUAGE = /^(?:diff|text|txt|md|markdown|console)\b/;

/** Both sides between markers. The blank lines keep Markdown from reading the middle one as an underline. */
export function printConflict(ours: string, theirs: string): string {
  return [OPEN, ours, MIDDLE, theirs, CLOSE].filter((part) => part !== "").join("\n\n");
}

/** The text with sync's markers as those between branches, but for the conflicts that one of `sides` already had. */
export function asBranchConflicts(text: string, sides: readonly string[]): string {
  const lines = text.split("\n");
  for (const { start, end, by } of findConflicts(text)) {
    const written = lines.slice(start, end + 1).join("\n");
    if (by === "sync" && !sides.some((side) => side.includes(written)))
      [lines[start], lines[end]] = [BRANCH_OPEN, BRANCH_CLOSE];
  }
  return lines.join("\n");
}

export function isMarker(line: string): boolean {
  return OPENING.test(line) || line === MIDDLE || CLOSING.test(line);
}

export function opensConflict(line: string): boolean {
  return OPENING.test(line);
}

/** Every conflict in a text with LF line ends. */
export function findConflicts(text: string): Conflict[] {
  if (!/<<<<<<</.test(text)) return [];
  const lines = text.split("\n");
  const conflicts: Conflict[] = [];
  let quoting: string | undefined;
  for (let index = 0; index < lines.length; index += 1) {
    const line = lines[index] ?? "";
    if (quoting !== undefined) {
      if (closesFence(line, quoting)) quoting = undefined;
      continue;
    }
    const fence = readFenceOpening(line);
    if (fence?.indent === 0 && QUOTING_LANGUAGE.test(fence.info)) quoting = fence.marker;
    const conflict = OPENING.test(line) ? readConflict(lines, index) : undefined;
    if (!conflict) continue;
    conflicts.push(conflict);
    index = conflict.end;
  }
  return conflicts;
}

/** The text with each conflict replaced by the chosen side. One without a choice stays. */
export function settleConflicts(text: string, choose: (conflict: Conflict) => Side | undefined): string {
  const lines = text.split("\n");
  const parts: string[][] = [];
  let next = 0;
  for (const conflict of findConflicts(text)) {
    const side = choose(conflict);
    if (side === undefined) continue;
    const kept = linesOf(conflict, side);
    parts.push(lines.slice(next, conflict.start), kept);
    next = conflict.end + 1;
    if (kept.length === 0 && !conflict.isRaw && lines[next] === "") next += 1;
  }
  return [...parts, lines.slice(next)].flat().join("\n");
}

export function conflictProblem({ start, by }: Conflict): Problem {
  const cause =
    by === "sync"
      ? "this prose changed both in stage2 and in the source comment"
      : "git left a merge conflict here";
  const message = `${cause}. Keep the text that you want and delete the markers, or run \`podstage resolve\`.`;
  return { kind: "conflict", message, line: start + 1, column: 1 };
}

/** A stage's conflicts as findings, perhaps only those that git or sync left. */
export function conflictsIn(
  texts: ReadonlyMap<string, string>,
  folder: string,
  by?: Conflict["by"],
): Finding[] {
  return [...texts].flatMap(([path, text]) =>
    findConflicts(text)
      .filter((conflict) => by === undefined || conflict.by === by)
      .map((conflict) => conflictFinding(conflict, `${folder}/${path}`)),
  );
}

export function conflictFinding(conflict: Conflict, file: string): Finding {
  const { line, column, message } = conflictProblem(conflict);
  return { rule: "conflict", severity: "error", file, line, column, message };
}

function linesOf({ isRaw, ours, theirs }: Conflict, side: Side): string[] {
  if (side !== "both") return side === "ours" ? ours : theirs;
  const apart = !isRaw && ours.length > 0 && theirs.length > 0;
  return [...ours, ...(apart ? [""] : []), ...theirs];
}

function readConflict(lines: readonly string[], start: number): Conflict | undefined {
  const opening = lines[start]?.trimEnd() ?? "";
  const [by, isRaw] = [
    opening === OPEN ? ("sync" as const) : ("git" as const),
    opening !== OPEN && opening !== BRANCH_OPEN,
  ];
  const size = OPENING.exec(opening)?.[0].length ?? 7;
  let ancestor: number | undefined;
  const middles: number[] = [];
  for (let end = start + 1; end < lines.length; end += 1) {
    const line = lines[end] ?? "";
    if (OPENING.test(line)) return undefined;
    if (middles.length === 0 && line.split(" ")[0] === "|".repeat(size)) ancestor ??= end;
    if (line.trimEnd() === "=".repeat(size)) middles.push(end);
    else if (middles[0] !== undefined && CLOSING.test(line)) {
      // `=======` may also underline a heading. podstage's own marker follows a blank line, which an underline never does.
      const middle = (isRaw ? undefined : middles.find((index) => lines[index - 1] === "")) ?? middles[0];
      const side = (from: number, to: number): string[] =>
        isRaw ? lines.slice(from, to) : trimBlank(lines.slice(from, to));
      const isAmbiguous = isRaw && middles.length > 1;
      return {
        start,
        end,
        by,
        isRaw,
        isAmbiguous,
        ours: side(start + 1, ancestor ?? middle),
        theirs: side(middle + 1, end),
      };
    }
  }
  return undefined;
}

function trimBlank(lines: string[]): string[] {
  const isText = (line: string): boolean => line.trim() !== "";
  return lines.slice(Math.max(0, lines.findIndex(isText)), lines.findLastIndex(isText) + 1);
}
