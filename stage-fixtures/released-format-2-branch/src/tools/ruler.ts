/** Measures a letter. */
export function measure(text: string, options: { inches?: boolean }): number {
  const { inches = false } = options;
  return inches ? 1 : text.length;
}
