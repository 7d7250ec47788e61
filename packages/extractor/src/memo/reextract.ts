import type { Overlay } from "@podstage/compiler";
import {
  Compiler,
  createProgram,
  inOrder,
  refuseDeepNesting,
  refuseSyntaxErrors,
  SourceFiles,
  unresolvedImports,
  withCompiler,
} from "@podstage/compiler";
import type { Finding, Page } from "@podstage/model";
import { contextOf } from "../entries/context.ts";
import { buildPages } from "../pages/pages.ts";
import { type Memo, warningsOf } from "./memo.ts";
import { codeHash, hasCommentInLiteral, programHash } from "./recommented.ts";
import { recallSurface } from "./surface-memo.ts";

export interface ReextractRequest {
  root: string;
  overlay?: Overlay | undefined;
  /** Of the last extraction. */
  memo: Memo;
  /** Each of that extraction's inputs that may differ now. The others are taken on trust. */
  changed: readonly string[];
}

export interface Reextraction {
  /** Those that the changes may affect, without origins. The others are as they were. */
  pages: Page[];
  /** Of all the pages. */
  warnings: Finding[];
  memo: Memo;
}

/** Builds the pages that an edit to doc comments affects. It gives nothing if more than their text has changed. */
export function reextract({ root, overlay, memo, changed }: ReextractRequest): Reextraction | undefined {
  const files = new SourceFiles(root, overlay);
  const sources = changed.map((path) => files.resolve(path));
  const names = new Set(sources.map((path) => files.relative(path)));
  const isChanged = ({ file }: Finding): boolean => names.has(file);
  const hasSameCode = (path: string): boolean => {
    const code = memo.sources[files.relative(path)];
    const text = code === undefined ? undefined : files.read(path);
    return text !== undefined && codeHash(text) === code;
  };
  // The walk of the exports, which is left out, would have to place such a warning anew.
  if (memo.surfaceWarnings.some(isChanged) || !sources.every(hasSameCode)) return undefined;
  for (const path of sources) refuseDeepNesting(files.read(path) ?? "", files.relative(path));
  const readsDisk = memo.verbatim && files.areVerbatim() && !overlay?.size;

  return withCompiler(files, readsDisk, (api) => {
    const project = { api, files, entryPoints: memo.entryPoints, settings: memo.settings, warnings: [] };
    const program = createProgram(project);
    const isSound = sources.every((path) => {
      const source = program.getSourceFile(path);
      return source && !hasCommentInLiteral(source);
    });
    if (!isSound || programHash(program) !== memo.program) return undefined;
    refuseSyntaxErrors(files, program, sources);
    const importWarnings = inOrder([
      ...memo.importWarnings.filter((warning) => !isChanged(warning)),
      ...unresolvedImports(project, program, sources),
    ]);
    const compiler = new Compiler(api, program, files.root);
    const context = contextOf(files, compiler, recallSurface(memo.surface, program), false);
    const stale = memo.pages.filter(({ consulted }) => consulted.some((file) => names.has(file)));
    const built = [...buildPages(context, stale, { ...memo.holders })];
    const rebuilt = new Map(built.map((each) => [each.memo.path, each.memo]));
    const pages = memo.pages.map((page) => rebuilt.get(page.path) ?? page);
    const next = { ...memo, verbatim: files.areVerbatim(), pages, importWarnings };
    return { pages: built.map(({ page }) => page), warnings: warningsOf(next), memo: next };
  });
}
