/** Drops spaces at the ends of lines, except the two that break a line before more text. */
export function trimLines(text: string, keepBreaks = true): string {
  if (!/[ \t]$/m.test(text)) return text;
  const lines = text.split("\n");
  const breaks = (line: string, index: number): boolean =>
    keepBreaks &&
    line.endsWith("  ") &&
    !/^\s*(?:#|```|~~~|$)/.test(line) &&
    Boolean(lines[index + 1]?.trim());
  return lines.map((line, index) => (breaks(line, index) ? line : line.trimEnd())).join("\n");
}

/** Whether a file was padded throughout, so that its trailing spaces mean nothing. */
export function isPadded(text: string): boolean {
  return /^#+ .*[ \t]$/m.test(text) && !/^#+ .*\S$/m.test(text);
}
