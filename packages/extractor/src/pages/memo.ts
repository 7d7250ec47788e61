import { createHash } from "node:crypto";
import { compareText, type Finding } from "@podstage/model";
import { type Node, type SourceFile, SyntaxKind } from "typescript/ast";
import type { Program } from "typescript/sync";
import { LITERALS } from "../api/literals.ts";
import { HIDING_TAG, roleOf } from "../comments/attached.ts";
import type { Project } from "../project/program.ts";

/** What one extraction tells the next. It is plain JSON, and holds for one version of podstage only. */
export interface Memo {
  /** A hash of all that was read, but for the text of the project's doc comments. */
  code: string;
  /** For each TypeScript source, its hash, and its hash without the text of its doc comments. */
  sources: Record<string, [whole: string, code: string]>;
  pages: Record<string, PageMemo>;
  importWarnings: Finding[];
}

export interface PageMemo {
  source: string;
  /** The files whose comments, or the lack of them, went into the page. */
  consulted: string[];
  warnings: Finding[];
}

export type Fingerprint = Pick<Memo, "code" | "sources">;

/** A doc comment that starts a line. As a line break stands before it anyway, its own cannot matter to the parser. */
const DOC_COMMENT = /^[ \t]*\/\*\*\s[\s\S]*?\*\//gm;
/** Comments that the compiler obeys. */
const PRAGMA = /@(jsx|ts-)/i;

/** Takes stock of all that has been read for a program. */
export function fingerprint(
  { files, entryPoints, settings }: Project,
  own: readonly string[],
  previous: Memo | undefined,
): Fingerprint {
  // In JavaScript, comments hold the types.
  const typed = new Set(own.filter((path) => /\.[cm]?tsx?$/.test(path)));
  const sources: Memo["sources"] = {};
  const facts: unknown[] = [entryPoints, settings];
  for (const [path, answer] of [...files.answers].sort(([a], [b]) => compareText(a, b))) {
    const text = files.texts.get(path);
    if (text === undefined) {
      // What a listing led to is in the entry points and the settings.
      if (answer !== "listed") facts.push(path, answer);
    } else if (typed.has(path)) {
      const whole = hash(text);
      const known = previous?.sources[files.relative(path)];
      const code = known?.[0] === whole ? known[1] : hash(withoutComments(text));
      sources[files.relative(path)] = [whole, code];
      facts.push(path, code);
    } else facts.push(path, hash(text));
  }
  return { code: hash(JSON.stringify(facts)), sources };
}

/** The files whose doc comments have changed since `previous`, provided that nothing else has. */
export function recommented(
  { files }: Project,
  program: Program,
  now: Fingerprint,
  previous: Memo | undefined,
): Set<string> | undefined {
  if (previous?.code !== now.code) return undefined;
  const changed = Object.keys(now.sources).filter(
    (file) => now.sources[file]?.[0] !== previous.sources[file]?.[0],
  );
  const isSound = changed.every((file) => {
    const source = program.getSourceFile(files.resolve(file));
    return source && !hasCommentInLiteral(source);
  });
  return isSound ? new Set(changed) : undefined;
}

function withoutComments(text: string): string {
  const mayHide = HIDING_TAG.test(text);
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

function hash(text: string): string {
  return createHash("sha1").update(text).digest("base64");
}
