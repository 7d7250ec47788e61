import { anyOf } from "@podstage/markdown";
import { commentTag, remember, type Tag } from "@podstage/model";
import { isExportDeclaration, type Node, NodeFlags, type SourceFile, SyntaxKind } from "typescript/ast";
import { getLeadingCommentRanges, getTrailingCommentRanges, skipTrivia } from "typescript/ast/scanner";
import { type CommentBlock, splitBlocks } from "./comment-blocks.ts";
import { isSynthesized } from "./source-text.ts";

const LICENCE_TAG = /@(?:license|copyright|preserve)\b|SPDX-License/;
const LICENCE_WORDS = /^[\s/*!]*(?:copyright\b|\(c\)|©|licensed under\b|(?:the )?\w+ license\b)/;
const LICENCE = anyOf([LICENCE_TAG, LICENCE_WORDS], "im");

const BEFORE_COMMENT = /[\s\u0085\u200b]*\//y;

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

const attached = new WeakMap<Node, string | undefined>();

/** The text of the doc comment that is about a declaration. */
export function attachedComment(node: Node): string | undefined {
  return remember(attached, node, () => findAttached(node));
}

function findAttached(node: Node): string | undefined {
  if (isSynthesized(node)) return undefined;
  const { text } = node.getSourceFile();
  if (node.flags & NodeFlags.Reparsed) return declaringComment(node, text);
  const comment = [node.pos, ...decoratorEnds(node, text)]
    .flatMap((position) => docCommentsAt(text, position))
    .findLast((found) => !hasTag(found, "declares") && !isAboutFile(found, node));
  if (comment !== undefined) return comment;
  return passesCommentOn(node.parent, node) ? attachedComment(node.parent) : undefined;
}

export function isHidden(node: Node): boolean {
  const comment = attachedComment(node);
  return comment !== undefined && hasTag(comment, "hides");
}

/** All that decides whether a comment hides a declaration, as a string to compare. */
export function roleOf(comment: string): string {
  const effects = (["hides", "file", "declares"] as const).filter((effect) => hasTag(comment, effect));
  return `${effects.join()} ${LICENCE.test(comment)}`;
}

/** The comment that a tag marks as being about the whole file. It may follow the imports. */
export function taggedFileComment(source: SourceFile): string | undefined {
  for (const statement of [...source.statements, source.endOfFileToken]) {
    if (statement.flags & NodeFlags.Reparsed) continue;
    const found = docCommentsAt(source.text, statement.pos).find((comment) => hasTag(comment, "file"));
    if (found !== undefined || statement.kind !== SyntaxKind.ImportDeclaration) return found;
  }
  return undefined;
}

/** A comment at the top of a file that is about no declaration, and is no licence. */
export function looseFileComment(source: SourceFile): string | undefined {
  const comments = docCommentsAt(source.text, 0).filter(
    (found) => !LICENCE.test(found) && !hasTag(found, "declares"),
  );
  const first = source.statements[0];
  const isTaken = first !== undefined && first.kind !== SyntaxKind.ImportDeclaration && !isStarExport(first);
  return (isTaken ? comments.slice(0, -1) : comments).find(
    (found) => !/^[\s/*]*(@jsx|@ts-|eslint)/.test(found) && !hasTag(found, "hides"),
  );
}

/** The doc comments in the white space that starts at `position`. A row of stars opens a banner, not a doc comment. */
export function docCommentsAt(text: string, position: number): string[] {
  // Most nodes have no comment, which a look at the first character after the white space tells.
  BEFORE_COMMENT.lastIndex = position;
  if (position > 0 && !BEFORE_COMMENT.test(text)) return [];
  const trailing = getTrailingCommentRanges(text, position) ?? [];
  const leading = getLeadingCommentRanges(text, position) ?? [];
  return [...trailing, ...leading.filter(({ pos }) => !trailing.some((other) => other.pos === pos))]
    .map(({ pos, end }) => text.slice(pos, end))
    .filter((comment) => /^\/\*\*(?!\/|\*\*|\*\/)/.test(comment));
}

/** A comment may also stand after a declaration's decorators. */
function decoratorEnds(node: Node, text: string): number[] {
  const ends: number[] = [];
  if (text[skipTrivia(text, node.pos)] === "@")
    node.forEachChild(({ kind, end }) => void (kind === SyntaxKind.Decorator && ends.push(end)));
  return ends;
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
  return !namesModule && hasTag(comment, "file");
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

/** Whether a comment has a tag with this effect. */
export function hasTag(comment: string, effect: Tag["effect"]): boolean {
  if (effect === "declares" && declaredEvent(comment)) return true;
  const hasEffect = ({ tag, head }: CommentBlock): boolean =>
    commentTag(tag === "access" ? head : tag)?.effect === effect;
  return mentionsTag(comment, effect) && splitBlocks(comment).some(hasEffect);
}

/** The blocks of a declaration's comment that have this tag. */
export function tagsOf(node: Node, tag: string): CommentBlock[] {
  const comment = attachedComment(node);
  return comment?.includes(`@${tag}`) ? splitBlocks(comment).filter((block) => block.tag === tag) : [];
}

/** What `@event Kiln#hot` or `@event Kiln.event:hot` declares. An `@event` without an owner only marks a member. */
export function declaredEvent(comment: string): { owner: string; name: string } | undefined {
  const head = comment.includes("@event")
    ? splitBlocks(comment).find(({ tag }) => tag === "event")?.head
    : undefined;
  const [, owner, name] =
    /([\w$]+)(?:#|[.~](?=event:))(?:event:)?["']?([^\s"']+)["']?$/.exec(head ?? "") ?? [];
  return owner && name ? { owner, name } : undefined;
}

/** The same for any text, even if the tag turns out to be in code or in a sentence. */
export function mentionsTag(text: string, effect: Tag["effect"]): boolean {
  for (const [, tag = "", word = ""] of text.matchAll(/@([A-Za-z]+)(?:(?<=@access) ([A-Za-z]+))?/g))
    if (commentTag(tag)?.effect === effect || (word !== "" && commentTag(word)?.effect === effect))
      return true;
  return false;
}
