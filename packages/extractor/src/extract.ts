import type { CompilerProject, ImportGraph, PublicApi } from "@podstage/compiler";
import {
  Compiler,
  type CompilerRequest,
  findPublicApi,
  inOrder,
  type KnownImports,
  ownSources,
  readImports,
  refuseSyntaxErrors,
  unresolvedImports,
  withProject,
} from "@podstage/compiler";
import { compareText, digestOf, type Finding, type Page } from "@podstage/model";
import type { EntryPoint } from "@podstage/project/sources";
import type { Program } from "typescript/sync";
import { type Edit, openWithEdits, untouchedPages } from "./edits.ts";
import { contextOf } from "./entries/context.ts";
import { buildPages, type PageState, rebuildPages } from "./pages/pages.ts";

export interface ExtractRequest extends CompilerRequest {
  /** The last extraction's state, and each of its inputs that may differ now. The others are taken on trust. */
  last?: { state: ExtractorState; changed: readonly string[] } | undefined;
  knownImports?: KnownImports;
}

export interface Extraction<Kept = Page> {
  /** The pages that were built, sorted by path. */
  pages: Kept[];
  /** The paths of the pages that are as the last extraction had them. */
  unchanged: string[];
  warnings: Finding[];
  entryPoints: EntryPoint[];
  /** What package.json offers and the docs leave out on purpose. */
  passedOver: Finding[];
  /** Whether the workspace's tsconfig applied, or a sibling's own `paths` did. */
  hasNewSettings: boolean;
  /** Every absolute path whose content, or absence, the result depends on. A folder stands for the names in it. */
  inputs: string[];
  state: ExtractorState;
}

/** What one extraction tells the next. It is plain JSON, and holds for one version of podstage only. */
export interface ExtractorState {
  /** A digest of the program's file names, which a link can change with no file's content changing. */
  program: string;
  /** A digest of every public name with the files that declare it, on which any page may depend, and what finding them warned of. */
  publicApi: { names: string; warnings: Finding[] };
  /** The text of each of the project's own files, by its path from the project's folder. */
  sources: Record<string, string>;
  imports: ImportGraph;
  pages: PageState[];
}

/**
 * Reads a library's public API and its comments. It writes nothing.
 * @param keep - What to keep of each page.
 * @throws `PodstageError` for a missing entry point, a broken tsconfig or package.json, or a source that does not parse.
 */
export function extract<Kept = Page>(
  request: ExtractRequest,
  keep = (page: Page) => page as Kept,
): Extraction<Kept> {
  return withProject(
    { ...request, knownTexts: Object.values(request.last?.state.sources ?? {}) },
    (project) => {
      const { files, entryPoints, passedOver, warnings } = project;
      const saved = request.last && editsSince(project, request.last);
      const opened = openWithEdits(project, saved ?? []);
      const { program } = opened;
      const sources = ownSources(files, opened.fileNames);
      refuseSyntaxErrors(files, program, sources);
      const texts = Object.fromEntries(sources.map((path) => [files.relative(path), files.read(path) ?? ""]));
      const fileNames = digestOf(opened.fileNames.toSorted());
      const edits = request.last?.state.program === fileNames ? saved : undefined;
      const last = edits && request.last?.state;
      const edited = readImports(
        project,
        program,
        edits?.map(({ file }) => files.resolve(file)) ?? sources,
        request.knownImports,
      );
      const untouched =
        edits && last
          ? untouchedPages(project, opened, edits, { ...last.imports, ...edited }, last.pages)
          : [];
      const isOnNoPage =
        last &&
        untouched.length === last.pages.length &&
        !last.publicApi.warnings.some(({ file }) => file in edited);
      const { publicApi, built, reused } = isOnNoPage
        ? { publicApi: last.publicApi, built: [], reused: untouched }
        : readPages(project, program, sources, last, untouched);
      const imports =
        !last || reused.length > 0
          ? { ...last?.imports, ...edited }
          : readImports(project, program, sources, request.knownImports);
      const pages = built.map(({ page }) => keep(page));
      const states = [...reused, ...built.map(({ state }) => state)].sort((a, b) =>
        compareText(a.path, b.path),
      );
      return {
        ...{
          pages,
          entryPoints,
          passedOver,
          hasNewSettings: project.settings.isWorkspaceConfig || project.settings.siblingPaths.size > 0,
          unchanged: reused.map(({ path }) => path),
          inputs: files.inputs(),
        },
        warnings: inOrder([
          ...warnings,
          ...publicApi.warnings,
          ...unresolvedImports(project, imports),
          ...states.flatMap((state) => state.warnings),
        ]),
        state: { program: fileNames, publicApi, sources: texts, imports, pages: states },
      };
    },
  );
}

/** Finds the public names, and builds their pages. Those that are `untouched` are left out, if the rest of the API allows. */
function readPages(
  project: CompilerProject,
  program: Program,
  sources: readonly string[],
  last: ExtractorState | undefined,
  untouched: PageState[],
): { publicApi: ExtractorState["publicApi"]; built: ReturnType<typeof buildPages>; reused: PageState[] } {
  const { files } = project;
  const compiler = new Compiler(project, program);
  const warnings: Finding[] = [];
  const found = findPublicApi(project, compiler, warnings);
  const publicApi = { names: namesDigest(found), warnings };
  const mayReuse = last?.publicApi.names === publicApi.names && untouched.length > 0;
  const some = mayReuse
    ? rebuildPages(contextOf(files, compiler, found), sources, last.pages, untouched)
    : undefined;
  return {
    publicApi,
    built: some ?? buildPages(contextOf(files, compiler, found), sources),
    reused: some ? untouched : [],
  };
}

/** Nothing unless all that has changed is the text of some sources. */
function editsSince(
  { files }: CompilerProject,
  { state, changed }: NonNullable<ExtractRequest["last"]>,
): Edit[] | undefined {
  const edits = changed
    .map((path) => files.resolve(path))
    .map((path) => ({ file: files.relative(path), before: state.sources[files.relative(path)], path }))
    .map(({ file, before, path }) => ({
      file,
      before,
      after: before === undefined ? undefined : files.peek(path),
    }));
  if (!edits.every((edit): edit is Edit => edit.before !== undefined && Boolean(edit.after)))
    return undefined;
  // An included file may be a source, whose code is then part of another's comment.
  const texts = [...Object.values(state.sources), ...edits.map(({ after }) => after)];
  return texts.some((text) => text.includes("{@include")) ? undefined : edits;
}

function namesDigest({ publicSymbols, modules }: PublicApi): string {
  return digestOf([
    [...modules].map(([path, { names }]) => [path, names]),
    publicSymbols.map(({ declarations, exportPaths }) => [
      [...new Set(declarations.map((node) => `${node.kind} ${node.getSourceFile().fileName}`))],
      exportPaths.map(({ scope, name, title, typeOnly }) => [scope, name, title, typeOnly]),
    ]),
  ]);
}
