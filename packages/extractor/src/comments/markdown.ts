// What extraction needs to know of Markdown, found line by line: parsing every comment would be too slow.

const FENCE = /^[\s>]*(?:[-*+] +|\d+[.)] +)?(`{3,}(?!.*`)|~{3,})/;
const HEADING = /^(#{1,6})(?=\s)/;
const CODE_SPAN = /(?<!`)(`+)(?!`)(?:[^\n]|\n(?!\n)){1,2000}?(?<!`)\1(?!`)/g;

/** For each line, whether it belongs to a fence. A fence that is never closed ends before a line that `ends`. */
export function fencedLines(
  lines: readonly string[],
  ends: (line: string) => boolean = () => false,
): boolean[] {
  const fenced = lines.map(() => false);
  const neverClosed = new Set<string>();
  for (let start = 0; start < lines.length; start++) {
    const line = lines[start] ?? "";
    const marker = line.includes("```") || line.includes("~~~") ? FENCE.exec(line)?.[1] : undefined;
    if (!marker) continue;
    const find = (test: (line: string) => boolean): number => {
      let index = start + 1;
      while (index < lines.length && !test(lines[index] ?? "")) index++;
      return index;
    };
    let end = neverClosed.has(marker) ? lines.length : find((line) => closes(line, marker));
    if (end === lines.length) {
      neverClosed.add(marker);
      end = find(ends) - 1;
    }
    fenced.fill(true, start, end + 1);
    start = end;
  }
  return fenced;
}

export function hasFence(text: string): boolean {
  return text.split("\n").some((line) => FENCE.test(line));
}

export function fence(code: string, language: string): string {
  const marker = "`".repeat(Math.max(2, longestBackticks(code)) + 1);
  return `${marker}${language}\n${code}\n${marker}`;
}

export function codeSpan(code: string): string {
  const marker = "`".repeat(longestBackticks(code) + 1);
  return marker.length > 1 ? `${marker} ${code} ${marker}` : marker + code + marker;
}

/** The text with each code span blanked, so that offsets stay the same. */
export function maskCodeSpans(text: string): string {
  return text.includes("`") ? text.replace(CODE_SPAN, (span) => "`".repeat(span.length)) : text;
}

/** Replaces the matches of a global pattern that start outside fences and code spans. */
export function replaceInProse(
  text: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
): string {
  const lines = text.split("\n");
  const fenced = fencedLines(lines);
  const masked = maskCodeSpans(
    lines.map((line, index) => (fenced[index] ? "\0".repeat(line.length) : line)).join("\n"),
  );
  let result = "";
  let end = 0;
  for (const match of text.matchAll(pattern)) {
    if (masked[match.index] !== text[match.index] || text[match.index - 1] === "\\") continue;
    result += text.slice(end, match.index) + replace(match);
    end = match.index + match[0].length;
  }
  return result + text.slice(end);
}

/** The text before its first heading, and the rest. */
export function splitAtHeading(text: string): [string, string] {
  const lines = text.includes("#") ? text.split("\n") : [];
  const index = headingLevels(lines).findIndex((level) => level > 0);
  return index === -1
    ? [text, ""]
    : [lines.slice(0, index).join("\n").trimEnd(), lines.slice(index).join("\n")];
}

/** Moves all headings by the same amount, so that the highest has this level. */
export function withTopLevel(text: string, top: number): string {
  if (!text.includes("#")) return text;
  const lines = text.split("\n");
  const levels = headingLevels(lines);
  const shift = top - levels.reduce((least, level) => (level > 0 ? Math.min(least, level) : least), 6);
  return lines
    .map((line, index) => {
      const level = levels[index] ?? 0;
      return level > 0 ? "#".repeat(Math.min(6, level + shift)) + line.slice(level) : line;
    })
    .join("\n");
}

/** Removes the indentation that all lines share. */
export function dedent(lines: readonly string[]): string[] {
  const indent = lines.reduce((least, line) => {
    const start = line.search(/\S/);
    return start === -1 ? least : Math.min(least, start);
  }, Number.POSITIVE_INFINITY);
  return indent === 0 ? [...lines] : lines.map((line) => line.slice(indent));
}

/** Joins lines, without the blank ones at either end. */
export function joinLines(lines: readonly string[]): string {
  const start = lines.findIndex((line) => line.trim() !== "");
  return start === -1 ? "" : lines.slice(start).join("\n").trimEnd();
}

function headingLevels(lines: readonly string[]): number[] {
  const fenced = fencedLines(lines);
  return lines.map((line, index) => (fenced[index] ? 0 : (HEADING.exec(line)?.[1]?.length ?? 0)));
}

function closes(line: string, marker: string): boolean {
  return line.includes(marker) && /^[\s>]*(`+|~+)\s*$/.test(line);
}

function longestBackticks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
