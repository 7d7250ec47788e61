import type { Position } from "@podstage/model";
import { compareText, type Finding, type Place, positionsIn, remember } from "@podstage/model";
import type { Node, SourceFile } from "typescript/ast";
import { skipTrivia } from "typescript/ast/scanner";
import type { SourceFiles } from "./files.ts";

const positions = new WeakMap<SourceFile, (offset: number) => Position>();

export function warningAt(files: SourceFiles, node: Node, rule: string, message: string): Finding {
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

/** Where a node starts, after its comments. */
export function placeOf(files: SourceFiles, node: Node): Required<Place> {
  const source = node.getSourceFile();
  const positionOf = remember(positions, source, () => positionsIn(source.text));
  return { file: files.relative(source.fileName), ...positionOf(skipTrivia(source.text, node.pos)) };
}
