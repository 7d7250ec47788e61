import type { Position } from "@podstage/model";
import type { Context } from "./context.ts";
import type { Severity } from "./input.ts";

export interface Rule {
  /** Users write it in config, comments and baselines, so it never changes. */
  id: string;
  severity: Severity;
  /** What it finds, in one sentence. */
  summary: string;
  /** Whether it finds anything only when examples are tried. */
  needsExamples?: true;
  check(context: Context): Iterable<Report>;
}

/** A place in a file, and what it belongs to: an entry's public name, or the file where there is none. */
export interface Spot extends Position {
  file: string;
  key: string;
}

export interface Report extends Spot {
  message: string;
  /** Where else a comment can silence it. */
  alsoAt?: Spot;
}

/** @param detail - What tells this finding from the rule's others about the same thing. */
export function report({ file, line, column, key }: Spot, message: string, detail = ""): Report {
  return { file, line, column, key: detail === "" ? key : `${key} ${detail}`, message };
}

/** Another position in the same file, about the same thing. */
export function moved(spot: Spot, position: Position | undefined): Spot {
  return {
    file: spot.file,
    key: spot.key,
    line: position?.line ?? spot.line,
    column: position?.column ?? spot.column,
  };
}
