import { compareText, type Finding, type Place } from "@podstage/model";
import type { Node, SourceFile } from "typescript/ast";
import { TRIVIA } from "../comments/attached.ts";
import type { ProjectFiles } from "./files.ts";

const lineStarts = new WeakMap<SourceFile, { file: string; starts: number[] }>();

export function warningAt(files: ProjectFiles, node: Node, rule: string, message: string): Finding {
  return { rule, severity: "warning", ...placeOf(files, node), message };
}

/** Warnings by place, each once. */
export function inOrder(warnings: readonly Finding[]): Finding[] {
  return [...new Map(warnings.map((warning) => [JSON.stringify(warning), warning])).values()].sort(
    (a, b) =>
      compareText(a.file, b.file) ||
      a.line - b.line ||
      a.column - b.column ||
      compareText(a.message, b.message),
  );
}

/** Where a node starts. The compiler's own functions for this step through each character of every comment. */
export function placeOf(files: ProjectFiles, node: Node): Required<Place> {
  const source = node.getSourceFile();
  const { file, starts } = lineStarts.get(source) ?? indexLines(files, source);
  let offset = node.pos;
  for (TRIVIA.lastIndex = offset; TRIVIA.test(source.text); ) offset = TRIVIA.lastIndex;
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { file, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}

function indexLines(files: ProjectFiles, source: SourceFile): { file: string; starts: number[] } {
  const { text } = source;
  const starts = [0];
  for (let end = text.indexOf("\n"); end !== -1; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
  const index = { file: files.relative(source.fileName), starts };
  lineStarts.set(source, index);
  return index;
}
