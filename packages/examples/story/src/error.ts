/** A mistake in a story. */
export class StoryError extends Error {
  /** The class's name. */
  override name = "StoryError";
  /** The line that it is on, counted from 1. */
  readonly line: number;

  /**
   * Makes the error.
   * @param cause - What is wrong, and the way out.
   * @param line - The line that it is on.
   */
  constructor(cause: string, line: number) {
    super(`line ${line}: ${cause}`);
    this.line = line;
  }
}
