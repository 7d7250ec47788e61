import { posix } from "node:path";
import {
  type CompiledModule,
  type ExampleFault,
  type ExampleSource,
  positionAt,
  type RunnableExample,
} from "@podstage/model";
import {
  type Diagnostic,
  flattenDiagnosticMessage,
  ModuleKind,
  ModuleResolutionKind,
  type RawCompilerOptions,
} from "typescript/sync";
import { importName, type ProjectRequest } from "../project/entry-points.ts";
import { readJson, stringIn } from "../project/json.ts";
import { packageSubpaths } from "../project/package-exports.ts";
import { createProgram, type Project, withProject } from "../project/program.ts";
import { readClaims, type Stated } from "./claims.ts";
import { instrument } from "./instrument.ts";
import { compileModules } from "./modules.ts";
import { preambleOf } from "./scope.ts";

export interface CompiledExamples {
  /** One for each example, in order. One that is not to be run, or does not parse, has no `runnable`. */
  examples: { faults: ExampleFault[]; runnable?: RunnableExample }[];
  /** The runnable examples and the project's sources that they import, by absolute path. */
  modules: Map<string, CompiledModule>;
}

/** An example as a file of the program. */
interface Unit {
  example: ExampleSource;
  path: string;
  /** The file's lines above the example's code. */
  linesBefore: number;
  stated: Stated[];
  /** The first and last line of each statement that is said to throw. */
  throwing: [number, number][];
  strays: ExampleFault[];
  /** The text to run, if it is to be run. */
  probed?: string;
}

/** Merges with the console of the DOM or of Node, and stands in where the project has neither. */
const CONSOLE = `interface Console { ${["log", "info", "debug", "warn", "error"].map((name) => `${name}(...data: any[]): void;`).join(" ")} }
declare var console: Console;`;

/** Arguments of the wrong type or number, which is how an example shows what is thrown for them. */
const BAD_ARGUMENTS = new Set([2322, 2345, 2353, 2554, 2555, 2769, 2820]);

/** Type-checks examples against the project's sources, in one program, and compiles those to be run. It runs nothing. */
export function compileExamples(
  request: ProjectRequest,
  examples: readonly ExampleSource[],
): CompiledExamples {
  return withProject(request, (project) => {
    const units = examples.map((example, index) => unitOf(project, example, index));
    const ambient = `${project.files.root}/podstage-example-console.d.ts`;
    project.files.lay(ambient, CONSOLE);
    const options = exampleOptions(project);
    const paths = [...new Set(units.map(({ path }) => path))];
    const program = createProgram(project, [ambient, ...paths], options);
    const syntax = byFile(program.getSyntacticDiagnostics(paths));
    const types = byFile(program.getSemanticDiagnostics(paths.filter((path) => !syntax.has(path))));

    const roots = new Map<string, string>();
    const compiled = units.map((unit) => {
      const { example, path, probed, stated, strays } = unit;
      const broken = syntax.get(path);
      const matters = example.language.startsWith("ts") || example.mode !== undefined || probed !== undefined;
      if (broken) return { faults: matters ? faultsOf(unit, broken).slice(0, 1) : [] };
      const faults = [...faultsOf(unit, types.get(path) ?? []), ...strays];
      if (probed === undefined) return { faults };
      roots.set(path, probed);
      return { faults, runnable: { path, claims: stated.map(({ claim }) => claim) } };
    });
    return { examples: compiled, modules: compileModules(project, roots, options) };
  });
}

function unitOf({ api, files }: Project, example: ExampleSource, index: number): Unit {
  const { code, language, mode, region, scope } = example;
  const folder = region ? posix.dirname(files.resolve(region.file)) : files.root;
  const path = `${folder}/podstage-example-${index}.${language}`;
  const retained = api.createSourceFile(path, code);
  const source = retained.sourceFile;
  const { stated, strays } = mode === "check" ? { stated: [], strays: [] } : readClaims(source, code);
  const preamble = preambleOf(source, scope);
  const throwing = (mode === "check" ? readClaims(source, code).stated : stated)
    .filter(({ claim }) => claim.throws)
    .map(({ statement, claim }): [number, number] => [
      positionAt(code, statement.getStart(source)).line,
      claim.line,
    ]);
  const unit: Unit = { example, path, linesBefore: 2, stated, throwing, strays };
  if (mode === "run" || stated.length > 0) unit.probed = `${preamble}\n${instrument(source, code, stated)}`;
  retained.dispose();
  // A region that is only shown may use anything in its test file, so that is where it is checked.
  if (region && unit.probed === undefined)
    return { ...unit, path: files.resolve(region.file), linesBefore: region.linesBefore };
  const pragma = language.startsWith("ts") ? "" : `// @ts-${mode === "check" ? "check" : "nocheck"}`;
  files.lay(path, `${pragma}\n${preamble}\n${code}\n`);
  return unit;
}

/** The project's options, with the package's own names leading to its sources, and without the rules of style. */
function exampleOptions({ files, entryPoints, settings }: Project): RawCompilerOptions {
  const manifest = readJson(files, `${files.root}/package.json`) ?? {};
  const own = [
    ...packageSubpaths(files, files.root, manifest).flatMap(({ subpath, path }) =>
      path ? [[importName(stringIn(manifest, "name"), subpath), [path]]] : [],
    ),
    ...entryPoints.map(({ from, file }) => [from, [files.resolve(file)]]),
  ];
  return {
    ...settings.options,
    paths: { ...settings.options.paths, ...Object.fromEntries(own) },
    module: ModuleKind.Preserve,
    moduleResolution: ModuleResolutionKind.Bundler,
    noCheck: false,
    noUnusedLocals: false,
    noUnusedParameters: false,
    allowUnreachableCode: true,
    verbatimModuleSyntax: false,
    isolatedModules: false,
    isolatedDeclarations: false,
    erasableSyntaxOnly: false,
    declaration: false,
    composite: false,
  };
}

function byFile(diagnostics: readonly Diagnostic[]): Map<string, Diagnostic[]> {
  const groups = new Map<string, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    const path = diagnostic.fileName ?? "";
    groups.set(path, [...(groups.get(path) ?? []), diagnostic]);
  }
  return groups;
}

function faultsOf(unit: Unit, diagnostics: readonly Diagnostic[]): ExampleFault[] {
  const lines = unit.example.code.split("\n").length;
  const inTestFile = unit.example.region !== undefined && unit.probed === undefined;
  return diagnostics.flatMap((diagnostic): ExampleFault[] => {
    const { line: fileLine = 0, character = 0 } = diagnostic.startPosition ?? {};
    const line = fileLine + 1 - unit.linesBefore;
    if (line < 1 || (inTestFile && line > lines)) return [];
    const isShown = unit.throwing.some(([first, last]) => first <= line && line <= last);
    if (isShown && BAD_ARGUMENTS.has(diagnostic.code)) return [];
    const message = `TS${diagnostic.code}: ${flattenDiagnosticMessage(diagnostic, "\n")}`;
    return [{ kind: "type", line: Math.min(line, lines), column: character + 1, message }];
  });
}
