import { createProgram, type ProjectRequest, withProject } from "@podstage/compiler";
import type { ExampleFault } from "@podstage/model";
import { remember } from "@podstage/model";
import type { Diagnostic } from "typescript/sync";
import type { CompiledModule, ExampleSource, RunnableExample } from "../compiled.ts";
import { type ExampleFile, exampleFiles } from "./example-files.ts";
import { compileModules } from "./modules.ts";
import { exampleOptions } from "./options.ts";
import { typeFaults } from "./type-faults.ts";

export interface CompiledExamples {
  /** One for each example, in order. One that is not to be run, or does not parse, has no `runnable`. */
  examples: { faults: ExampleFault[]; runnable?: RunnableExample }[];
  /** The runnable examples and the project's sources that they import, by absolute path. */
  modules: Map<string, CompiledModule>;
}

/** Merges with the console of the DOM or of Node, and stands in where the project has neither. */
const CONSOLE = `interface Console { ${["log", "info", "debug", "warn", "error"].map((name) => `${name}(...data: any[]): void;`).join(" ")} }
declare var console: Console;`;

/** Type-checks examples against the project's sources, in one program, and compiles those to be run. It runs nothing. */
export function compileExamples(
  request: ProjectRequest,
  examples: readonly ExampleSource[],
): CompiledExamples {
  return withProject(request, (project) => {
    const { root } = project.files;
    const readings = examples.map((example, index) => exampleFiles(project, example, index));
    const ambient = `${root}/podstage-example-console.d.ts`;
    project.files.lay(ambient, CONSOLE);
    const options = exampleOptions(project);
    const paths = [...new Set(readings.flat().map(({ path }) => path))];
    const program = createProgram(project, [ambient, ...paths], options);
    const syntax = byFile(program.getSyntacticDiagnostics(paths));
    const types = byFile(program.getSemanticDiagnostics(paths.filter((path) => !syntax.has(path))));
    const faultsOf = (file: ExampleFile): ExampleFault[] =>
      typeFaults(file, syntax.get(file.path) ?? types.get(file.path) ?? [], root);

    const roots = new Map<string, string>();
    const compiled = readings.map((candidates) => {
      const file = candidates.reduce((best, other) =>
        faultsOf(other).length < faultsOf(best).length ? other : best,
      );
      const { example, path, probed, claims, strays } = file;
      const matters = example.language.startsWith("ts") || example.mode !== undefined || probed !== undefined;
      // One syntax error brings others after it, which say nothing more.
      if (syntax.has(path)) return { faults: matters ? faultsOf(file).slice(0, 1) : [] };
      const faults = [...faultsOf(file), ...strays];
      if (probed === undefined) return { faults };
      roots.set(path, probed);
      return { faults, runnable: { path, claims } };
    });
    return { examples: compiled, modules: compileModules(project, roots, options) };
  });
}

function byFile(diagnostics: readonly Diagnostic[]): Map<string, Diagnostic[]> {
  const groups = new Map<string, Diagnostic[]>();
  for (const each of diagnostics) remember(groups, each.fileName ?? "", () => []).push(each);
  return groups;
}
