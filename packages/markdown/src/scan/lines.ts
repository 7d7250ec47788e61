// Columns count from 0, and a tab reaches the next multiple of four.

export function isBlank(line: string | undefined): boolean {
  return line === undefined || line === "" || /^[ \t]+$/.test(line);
}

/** The column of a line's first character that is not white space. */
export function indentOf(line: string): number {
  let column = 0;
  for (let index = 0; line[index] === " " || line[index] === "\t"; index += 1)
    column = advance(column, line[index]);
  return column;
}

/** A line without up to this many columns of its indentation. */
export function dedent(line: string, columns: number): string {
  return line.slice(offsetAt(line, Math.min(columns, indentOf(line))));
}

/** The offset of the first character that starts at or after a column. */
export function offsetAt(line: string, column: number): number {
  let offset = 0;
  for (let reached = 0; reached < column && offset < line.length; offset += 1)
    reached = advance(reached, line[offset]);
  return offset;
}

/** The rest of a line from a column. What is left of a tab that the column cuts becomes spaces. */
export function fromColumn(line: string, column: number): string {
  const offset = offsetAt(line, column);
  return " ".repeat(Math.max(0, expandTabs(line.slice(0, offset)).length - column)) + line.slice(offset);
}

export function expandTabs(line: string): string {
  return line.includes("\t")
    ? line.replace(/([^\t]*)\t/gy, (_, before) => before + " ".repeat(4 - (before.length % 4)))
    : line;
}

function advance(column: number, character: string | undefined): number {
  return character === "\t" ? column + 4 - (column % 4) : column + 1;
}

/** Removes the indentation that all lines share. */
export function dedentAll(lines: readonly string[]): string[] {
  const indent = lines.reduce(
    (least, line) => (line.trim() === "" ? least : Math.min(least, line.search(/\S/))),
    Number.POSITIVE_INFINITY,
  );
  return lines.map((line) => line.slice(indent));
}

/** Joins lines, without the blank ones at either end. */
export function joinLines(lines: readonly string[]): string {
  const start = lines.findIndex((line) => line.trim() !== "");
  return start === -1 ? "" : lines.slice(start).join("\n").trimEnd();
}
