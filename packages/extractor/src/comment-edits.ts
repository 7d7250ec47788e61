// Tells an edit to the text of doc comments from any other.

import { hash } from "node:crypto";
import { LITERALS, mentionsTag, roleOf, type SourceFiles } from "@podstage/compiler";
import { type Node, type SourceFile, SyntaxKind } from "typescript/ast";
import type { Program } from "typescript/sync";

/** A doc comment that starts a line. As a line break stands before it anyway, its own cannot matter to the parser. */
const DOC_COMMENT = /^[ \t]*\/\*\*\s[\s\S]*?\*\//gm;
/** Comments that the compiler obeys, and those that decide which members or fields other pages have. */
const PRAGMA = /@(jsx|ts-|expand|hideconstructor|event)/i;

export interface CodeHashes {
  /** Of the paths of the program's files, which a link can change with no file's content changing. */
  program: string;
  /** Of each TypeScript source without the text of its doc comments. JavaScript has none, as its comments hold the types. */
  sources: Record<string, string>;
}

export function codeHashes(files: SourceFiles, program: Program, sources: readonly string[]): CodeHashes {
  const typed = sources.filter((path) => /\.[cm]?tsx?$/.test(path));
  const hashOf = (path: string): string => hash("sha1", withoutDocComments(files.read(path) ?? ""), "base64");
  return {
    program: hash("sha1", program.getSourceFileNames().toSorted().join("\0"), "base64"),
    sources: Object.fromEntries(typed.map((path) => [files.relative(path), hashOf(path)])),
  };
}

/** The changed files by relative path, if nothing in them has changed but the text of doc comments. */
export function editedOnlyInComments(
  files: SourceFiles,
  program: Program,
  changed: readonly string[],
  before: CodeHashes,
  now: CodeHashes,
): string[] | undefined {
  const edited = changed.map((path) => files.relative(files.resolve(path)));
  const hasSameCode = (file: string): boolean => {
    const source =
      file in now.sources &&
      now.sources[file] === before.sources[file] &&
      program.getSourceFile(files.resolve(file));
    return source ? !hasCommentInLiteral(source) : false;
  };
  return before.program === now.program && edited.every(hasSameCode) ? edited : undefined;
}

function withoutDocComments(text: string): string {
  const mayHide = mentionsTag(text, "hides");
  return text.replace(DOC_COMMENT, (comment) =>
    PRAGMA.test(comment) ? comment : `\0${mayHide ? roleOf(comment.trimStart()) : ""}`,
  );
}

/**
 * What looks like a comment may lie in a template. If none does now, none did before: the code up to each is the same,
 * so the scanner reached it in the same state.
 */
function hasCommentInLiteral(source: SourceFile): boolean {
  const starts = [...source.text.matchAll(DOC_COMMENT)].map(({ index }) => index);
  const pending: [Node, number[]][] = [[source, starts]];
  for (const [node, inside] of pending) {
    const first =
      node.kind === SyntaxKind.JsxText
        ? node.pos
        : LITERALS.has(node.kind)
          ? node.getStart(source)
          : node.end;
    if (inside.some((start) => start >= first)) return true;
    let next = 0;
    node.forEachChild((child) => {
      while ((inside[next] ?? child.end) < child.pos) next++;
      const from = next;
      while ((inside[next] ?? child.end) < child.end) next++;
      if (next > from) pending.push([child, inside.slice(from, next)]);
    });
  }
  return false;
}
