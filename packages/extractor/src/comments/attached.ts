import { isExportDeclaration, type Node, NodeFlags, type SourceFile, SyntaxKind } from "typescript/ast";
import { isMade } from "../print/source-text.ts";
import { splitBlocks } from "./blocks.ts";

/** Tags that keep a declaration out of the documentation. */
export const HIDING_TAG = /@(internal|hidden|ignore|private)\b/i;

const MODULE_TAG = /@(module|packageDocumentation|file|fileoverview|overview)\b/i;
/** Comments that declare something themselves, and are not about the code that follows. */
const DECLARING_TAG = /@(typedef|callback|overload|import)\b/;
const LICENCE =
  /@(license|copyright|preserve)\b|SPDX-License|^[\s/*!]*(copyright\b|\(c\)|©|licensed under\b|(the )?\w+ license\b)/im;
export const TRIVIA = /\s+|\/\/.*|#!.*|\/\*[\s\S]*?\*\//y;

/** Nodes that pass their comment on to the declaration inside them. */
const WRAPPERS = new Set([
  SyntaxKind.ObjectBindingPattern,
  SyntaxKind.ArrayBindingPattern,
  SyntaxKind.VariableDeclaration,
  SyntaxKind.VariableDeclarationList,
  SyntaxKind.VariableStatement,
  SyntaxKind.ExpressionStatement,
  SyntaxKind.BinaryExpression,
  SyntaxKind.NamedExports,
  SyntaxKind.ExportDeclaration,
]);

/** The text of the doc comment that is about a declaration. */
export function attachedComment(node: Node): string | undefined {
  if (isMade(node)) return undefined;
  const { text } = node.getSourceFile();
  if (node.flags & NodeFlags.Reparsed) return declaringComment(node, text);
  const comment = docCommentsAt(text, node.pos).findLast(
    (found) => !hasTag(found, DECLARING_TAG) && !isAboutFile(found, node),
  );
  if (comment !== undefined) return comment;
  return passesCommentOn(node.parent, node) ? attachedComment(node.parent) : undefined;
}

export function isHidden(node: Node): boolean {
  const comment = attachedComment(node);
  return comment !== undefined && hasTag(comment, HIDING_TAG);
}

/** All that a comment has to do with whether something is hidden. */
export function roleOf(comment: string): string {
  return [
    ...[HIDING_TAG, MODULE_TAG, DECLARING_TAG].map((tag) => hasTag(comment, tag)),
    LICENCE.test(comment),
  ]
    .map(Number)
    .join("");
}

/** The comment that a tag marks as being about the whole file. It may follow the imports. */
export function taggedFileComment(source: SourceFile): string | undefined {
  for (const statement of [...source.statements, source.endOfFileToken]) {
    if (statement.flags & NodeFlags.Reparsed) continue;
    const found = docCommentsAt(source.text, statement.pos).find((comment) => hasTag(comment, MODULE_TAG));
    if (found !== undefined || statement.kind !== SyntaxKind.ImportDeclaration) return found;
  }
  return undefined;
}

/** A comment at the top of a file that is about no declaration, and is no licence. */
export function looseFileComment(source: SourceFile): string | undefined {
  const comments = docCommentsAt(source.text, 0).filter(
    (found) => !LICENCE.test(found) && !hasTag(found, DECLARING_TAG),
  );
  const first = source.statements[0];
  const isTaken = first !== undefined && first.kind !== SyntaxKind.ImportDeclaration && !isStarExport(first);
  return (isTaken ? comments.slice(0, -1) : comments).find(
    (found) => !/^[\s/*]*(@jsx|@ts-|eslint)/.test(found),
  );
}

/** The doc comments in the white space that starts at `position`. A row of stars opens a banner, not a doc comment. */
export function docCommentsAt(text: string, position: number): string[] {
  const comments: string[] = [];
  TRIVIA.lastIndex = position;
  for (let start = position; TRIVIA.test(text); start = TRIVIA.lastIndex) {
    if (text.startsWith("/**", start) && !/^(\/|\*\*|\*\/)/.test(text.slice(start + 3, start + 5))) {
      comments.push(text.slice(start, TRIVIA.lastIndex));
    }
  }
  return comments;
}

function isStarExport(statement: Node): boolean {
  return statement.kind === SyntaxKind.ExportDeclaration && /^export\s*\*\s*from/.test(statement.getText());
}

function passesCommentOn(parent: Node | undefined, child: Node): boolean {
  if (!parent || !WRAPPERS.has(parent.kind)) return false;
  if (parent.kind === SyntaxKind.VariableDeclaration) return child.pos === parent.pos;
  // The comment above `export { a, b }` heads the list. It is not about each name.
  return (
    child.kind !== SyntaxKind.ExportSpecifier || parent.forEachChild((other) => other !== child) !== true
  );
}

function isAboutFile(comment: string, node: Node): boolean {
  if (node.pos === 0 && LICENCE.test(comment)) return true;
  const namesModule =
    node.kind === SyntaxKind.ModuleDeclaration ||
    (isExportDeclaration(node) && node.exportClause?.kind === SyntaxKind.NamespaceExport);
  return !namesModule && hasTag(comment, MODULE_TAG);
}

/** The compiler makes declarations of `@typedef`, `@callback` and `@overload`, which lie inside their comment. */
function declaringComment(node: Node, text: string): string | undefined {
  const declares = [
    SyntaxKind.JSTypeAliasDeclaration,
    SyntaxKind.FunctionDeclaration,
    SyntaxKind.MethodDeclaration,
    SyntaxKind.Constructor,
  ];
  if (!declares.includes(node.kind)) return undefined;
  const start = text.lastIndexOf("/**", node.pos);
  const end = text.indexOf("*/", node.pos);
  const comment = text.slice(start, end + 2);
  // One comment may declare several things. Each has the part from its own tag to the next one's.
  const tags = [...comment.matchAll(/@(typedef|callback|overload)\b/g)].map((match) => match.index);
  const own = Math.max(
    0,
    tags.findLastIndex((index) => start + index <= node.pos),
  );
  return `/**${comment.slice(own === 0 ? 3 : tags[own], tags[own + 1] ?? -2).replace(/\n\s*\*\s*$/, "\n")} */`;
}

export function hasTag(comment: string, pattern: RegExp): boolean {
  return (
    pattern.test(comment) && splitBlocks(comment).some(({ tag }) => pattern.exec(`@${tag}`)?.[1] === tag)
  );
}
