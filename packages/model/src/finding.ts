import { compareText } from "./names.ts";

/** Something to tell the user about a place in a file. */
export interface Finding {
  /** A stable kebab-case id. */
  rule: string;
  /** An error is something false or broken. A warning is something missing or untidy. */
  severity: "error" | "warning";
  /** Relative to the project, with forward slashes. */
  file: string;
  /** Counted from 1. */
  line: number;
  /** Counted from 1. */
  column: number;
  /** The cause, and the way out. */
  message: string;
  /** For a finding of `check` in stage2 whose text came from a comment: where that comment has it. */
  source?: { file: string; line: number };
}

/** A place in a file. */
export interface Place {
  /** Relative to the project, with forward slashes. */
  file: string;
  /** Counted from 1. By default, the first. */
  line?: number;
  /** Counted from 1. By default, the first. */
  column?: number;
}

/** Why podstage could not run: a mistake in the usage, the config or the input. */
export class PodstageError extends Error {
  /** The class's name. */
  override name = "PodstageError";
  /** What is wrong, and the way out: the message without its place. */
  readonly reason: string;
  /** Where it is wrong. */
  readonly place: Place | undefined;

  /**
   * @param cause - What is wrong, and the way out.
   * @param place - Where it is wrong. It leads the message as `file:line:column`.
   */
  constructor(cause: string, place?: Place) {
    super(place ? `${formatPlace(place)}: ${cause}` : cause);
    this.reason = cause;
    this.place = place;
  }
}

export function warning(rule: string, { file, line = 1, column = 1 }: Place, message: string): Finding {
  return { rule, severity: "warning", file, line, column, message };
}

/** Whether a warning of the extractor names an export that has no entry. */
export function isUnreadExport({ rule }: Finding): boolean {
  return rule === "unresolved-export" || rule === "unresolved-entry";
}

/** Orders findings by file, line and column. */
export function comparePlaces(a: Required<Place>, b: Required<Place>): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column;
}

export function formatPlace({ file, line = 1, column = 1 }: Place): string {
  return `${file}:${line}:${column}`;
}

/** The rule of `check` that reports a warning of the extractor, and what a baseline calls that finding. */
export function baselineEntryOf({ rule, file, message }: Finding): { id: string; key: string } {
  if (rule !== "stray-param") return { id: "source-warning", key: `${file} ${rule}` };
  return { id: "unknown-param", key: [file, /`([^`]+)`/.exec(message)?.[1] ?? []].flat().join(" ") };
}
