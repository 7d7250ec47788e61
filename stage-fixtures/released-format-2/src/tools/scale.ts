/** Weighs a letter. */
export function weigh(text: string): number {
  return text.length;
}
