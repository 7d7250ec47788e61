import {
  comparePlaces,
  compareText,
  distinctValues,
  type Finding,
  type Place,
  type Position,
  positionsIn,
  remember,
  warning,
} from "@podstage/model";
import type { SourceFiles } from "@podstage/project/sources";
import type { Node, SourceFile } from "typescript/ast";
import { skipTrivia } from "typescript/ast/scanner";

const positions = new WeakMap<SourceFile, (offset: number) => Position>();

export function warningAt(files: SourceFiles, node: Node, rule: string, message: string): Finding {
  return warning(rule, placeOf(files, node), message);
}

/** Warnings by place, each once. */
export function inOrder(warnings: readonly Finding[]): Finding[] {
  return distinctValues(warnings).sort((a, b) => comparePlaces(a, b) || compareText(a.message, b.message));
}

/** Where a node starts, after its comments. */
export function placeOf(files: SourceFiles, node: Node): Required<Place> {
  const source = node.getSourceFile();
  const positionOf = remember(positions, source, () => positionsIn(source.text));
  return { file: files.relative(source.fileName), ...positionOf(skipTrivia(source.text, node.pos)) };
}
