/** Something to tell the user about a place in a file. */
export interface Finding {
  /** A stable kebab-case id. */
  rule: string;
  severity: "error" | "warning";
  /** Relative to the project, with forward slashes. */
  file: string;
  line: number;
  column: number;
  /** The cause, and the way out. */
  message: string;
}

/** A place in a file. The line and column default to the file's start. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
}

/** Why podstage could not run: a mistake in the usage, the config or the input. */
export class PodstageError extends Error {
  override name = "PodstageError";

  /**
   * @param cause - What is wrong, and the way out.
   * @param place - Where it is wrong. It leads the message as `file:line:column`.
   */
  constructor(cause: string, place?: Place) {
    super(place ? `${formatPlace(place)}: ${cause}` : cause);
  }
}

export function formatPlace({ file, line = 1, column = 1 }: Place): string {
  return `${file}:${line}:${column}`;
}
