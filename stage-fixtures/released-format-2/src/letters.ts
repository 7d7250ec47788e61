import type { Options } from "./index.js";

/** Stamps a letter. */
export function stamp(text: string, options: Options): string {
  const { grams = 20 } = options;
  return text + grams;
}

export function seal(text: string): string;
export function seal(lines: string[]): string;
/**
 * Seals a letter.
 * @deprecated Letters seal themselves.
 */
export function seal(letter: string | string[]): string {
  return String(letter);
}

/** Opens a letter. */
export function open(text: string): string;
/** Opens several. */
export function open(texts: string[]): string[];
export function open(letters: string | string[]): string | string[] {
  return letters;
}

/** Folds a sheet. */
export function fold(sheet: string): string;
/** Folds it several times. */
export function fold(sheet: string, times: number): string;
export function fold(sheet: string): string {
  return sheet;
}
