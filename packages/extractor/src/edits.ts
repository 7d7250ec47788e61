// Which pages an edit to some sources can have changed.
//
// A page takes two things from a file. Its comments and its code, such as defaults, it reads directly, and notes that it did. Its
// types can reach any file that imports it, but only through what a declaration file would hold.
import {
  type CompilerProject,
  createProgram,
  type ImportGraph,
  mentionsTag,
  nestingError,
  roleOf,
  withImporters,
} from "@podstage/compiler";
import { isStringLiteralLikeNode } from "typescript/ast";
import type { Program } from "typescript/sync";
import type { PageState } from "./pages/pages.ts";

/** A source before and after an edit. Its path is from the project's folder. */
export interface Edit {
  file: string;
  before: string;
  after: string;
}

export interface EditedProgram {
  program: Program;
  /** Its files, without the copies that were made to compare. */
  fileNames: string[];
  /** The edits that may have changed a type which other files see. */
  retyped: Edit[];
}

const DOC_COMMENT = /\/\*\*\s[\s\S]*?\*\//g;
/** Comments that the compiler obeys, and those that decide which members or fields other pages have. */
const PRAGMA = /@(?:jsx|ts-|expand|interface|hideconstructor|event)/i;
const ADDS_ELSEWHERE = /\bdeclare\s+(?:global|module)\b|\bexport\s+as\s+namespace\b/;
/** Lets a program give declaration output, and changes none of its types. */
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

/**
 * Opens the project's program, and finds the edits that change their file's declaration output. For that, the two versions
 * are compiled as copies beside the file. A JavaScript or declaration file, one that adds to the globals or to another
 * module, and one whose copy does not compile cleanly, counts as changed.
 */
export function openWithEdits(project: CompilerProject, edits: readonly Edit[]): EditedProgram {
  const { files } = project;
  const comparable = edits.filter(
    ({ file, before, after }) =>
      /(?<!\.d)\.[cm]?tsx?$/.test(file) &&
      isSelfContained(before) &&
      isSelfContained(after) &&
      marksIn(before) === marksIn(after) &&
      !nestingError(after, file),
  );
  const copyOf = ({ file }: Edit, version: "before" | "after"): string =>
    files.resolve(file.replace(/\.\w+$/, `.podstage-${version}$&`));
  const copies = new Map(
    comparable.flatMap((edit) =>
      (["before", "after"] as const).map((version) => [copyOf(edit, version), edit[version]] as const),
    ),
  );
  const forgetCopies = files.checkpoint();
  const opened = files.withScratch(copies, () => {
    const program = createProgram(project, [...copies.keys()], copies.size > 0 ? DECLARATIONS_ONLY : {});
    const declarationsOf = (path: string): string | undefined => {
      const { outputFiles, diagnostics } = program.getDeclarationEmit([path]);
      const [output] = outputFiles.values();
      return diagnostics.length === 0 ? output?.text.replace(DOC_COMMENT, markOf) : undefined;
    };
    const retyped = edits.filter((edit) => {
      const before = comparable.includes(edit) ? declarationsOf(copyOf(edit, "before")) : undefined;
      return before === undefined || before !== declarationsOf(copyOf(edit, "after"));
    });
    // The copies must bring in no file that the project lacks, as an import that has just been removed would.
    const isFaithful = comparable.every((edit) => {
      const now = importsOf(program, files.resolve(edit.file));
      const copied = importsOf(program, copyOf(edit, "before"));
      return now !== undefined && copied?.every((specifier) => now.includes(specifier));
    });
    return { program, retyped, isFaithful };
  });
  if (!opened.isFaithful) forgetCopies();
  const program = opened.isFaithful ? opened.program : createProgram(project);
  const fileNames = program.getSourceFileNames().filter((name) => !copies.has(name));
  return { program, fileNames, retyped: opened.retyped };
}

/** The pages that need not be built again. There are none if the edits may reach files that do not import them. */
export function untouchedPages(
  { files }: CompilerProject,
  { program, retyped }: EditedProgram,
  edits: readonly Edit[],
  imports: ImportGraph,
  pages: readonly PageState[],
): PageState[] {
  const reached = withImporters(
    imports,
    retyped.map(({ file }) => file),
  );
  const isGlobal = (file: string): boolean =>
    ADDS_ELSEWHERE.test(files.read(files.resolve(file)) ?? "") ||
    !program.getSourceFile(files.resolve(file))?.externalModuleIndicator;
  if (retyped.some(({ before }) => !isSelfContained(before)) || [...reached].some(isGlobal)) return [];
  const edited = new Set(edits.map(({ file }) => file));
  return pages.filter(
    ({ file, filesRead }) => !reached.has(file) && !filesRead.some((each) => edited.has(each)),
  );
}

/** Whether a source is a module that adds nothing to the globals or to another module. */
function isSelfContained(source: string): boolean {
  return !ADDS_ELSEWHERE.test(source) && /^(?:im|ex)port\b/m.test(source);
}

/** All that a module brings into the program, as it is written. */
function importsOf(program: Program, path: string): string[] | undefined {
  const source = program.getSourceFile(path);
  return (
    source?.externalModuleIndicator && [
      ...source.imports.map((node) => (isStringLiteralLikeNode(node) ? node.text : "")),
      ...(source.text.match(/^\/\/\/\s*<reference.*/gm) ?? []),
    ]
  );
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
