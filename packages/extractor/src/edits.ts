// Which pages an edit to some sources can have changed.
//
// A page takes two things from a file. Its comments and its code, such as defaults, it reads directly, and notes that it did. Its
// types can reach any file that imports it, but only through what a declaration file would hold.
import {
  type CompilerProject,
  createProgram,
  type ImportGraph,
  mentionsTag,
  roleOf,
  withImporters,
} from "@podstage/compiler";
import type { Program } from "typescript/sync";
import type { PageMemo } from "./pages/pages.ts";

/** A source before and after an edit. Its path is from the project's folder. */
export interface Edit {
  file: string;
  before: string;
  after: string;
}

const DOC_COMMENT = /\/\*\*\s[\s\S]*?\*\//g;
/** Comments that the compiler obeys, and those that decide which members or fields other pages have. */
const PRAGMA = /@(?:jsx|ts-|expand|interface|hideconstructor|event)/i;
const ADDS_ELSEWHERE = /\bdeclare\s+(?:global|module)\b|\bexport\s+as\s+namespace\b/;
const DECLARATIONS_ONLY = {
  declaration: true,
  emitDeclarationOnly: true,
  noEmit: false,
  noEmitOnError: false,
  declarationMap: false,
  stripInternal: false,
  removeComments: false,
  isolatedDeclarations: false,
  composite: false,
};

/** The pages that need not be built again. There are none if the edits may reach files that do not import them. */
export function untouchedPages(
  project: CompilerProject,
  program: Program,
  edits: readonly Edit[],
  imports: ImportGraph,
  pages: readonly PageMemo[],
): PageMemo[] {
  const { files } = project;
  const retyped = withChangedDeclarations(project, edits);
  const reached = withImporters(
    imports,
    retyped.map(({ file }) => file),
  );
  const isGlobal = (file: string): boolean =>
    ADDS_ELSEWHERE.test(files.read(files.resolve(file)) ?? "") ||
    !program.getSourceFile(files.resolve(file))?.externalModuleIndicator;
  if (
    retyped.some(({ before }) => ADDS_ELSEWHERE.test(before) || !/^(?:im|ex)port\b/m.test(before)) ||
    [...reached].some(isGlobal)
  )
    return [];
  const edited = new Set(edits.map(({ file }) => file));
  return pages.filter(
    ({ file, consulted }) => !reached.has(file) && !consulted.some((each) => edited.has(each)),
  );
}

/**
 * Compares the declaration output of the two versions, each compiled as a copy beside the file. A JavaScript or declaration
 * file, and one whose copy does not compile cleanly, counts as changed.
 */
function withChangedDeclarations(project: CompilerProject, edits: readonly Edit[]): Edit[] {
  const { files } = project;
  const comparable = edits.filter(
    ({ file, before, after }) => /(?<!\.d)\.[cm]?tsx?$/.test(file) && marksIn(before) === marksIn(after),
  );
  const copyOf = ({ file }: Edit, version: "before" | "after"): string =>
    files.resolve(file.replace(/\.\w+$/, `.podstage-${version}$&`));
  const copies = new Map(
    comparable.flatMap((edit) =>
      (["before", "after"] as const).map((version) => [copyOf(edit, version), edit[version]] as const),
    ),
  );
  if (copies.size === 0) return [...edits];
  return files.withScratch(copies, () => {
    const program = createProgram(project, [...copies.keys()], DECLARATIONS_ONLY);
    const declarationsOf = (path: string): string | undefined => {
      const { outputFiles, diagnostics } = program.getDeclarationEmit([path]);
      const [output] = outputFiles.values();
      return diagnostics.length === 0 ? output?.text.replace(DOC_COMMENT, markOf) : undefined;
    };
    return edits.filter((edit) => {
      const before = comparable.includes(edit) ? declarationsOf(copyOf(edit, "before")) : undefined;
      return before === undefined || before !== declarationsOf(copyOf(edit, "after"));
    });
  });
}

/** What a comment decides besides prose. Only a comment that starts a line can be told from text in a string, so any other stays. */
function markOf(comment: string, start: number, text: string): string {
  const startsLine = text.slice(text.lastIndexOf("\n", start) + 1, start).trim() === "";
  return !startsLine || PRAGMA.test(comment)
    ? comment
    : `/**${mentionsTag(comment, "hides") ? roleOf(comment) : ""}*/`;
}

/** The comments that decide more than prose, each with the line after it. A declaration file lacks those in inferred types. */
function marksIn(source: string): string {
  const marks = [...source.matchAll(DOC_COMMENT)].flatMap(({ 0: comment, index }) =>
    PRAGMA.test(comment) || mentionsTag(comment, "hides")
      ? [comment, /^\s*[\w$ ]*/.exec(source.slice(index + comment.length, index + comment.length + 200))?.[0]]
      : [],
  );
  return marks.join("\0");
}
