import type { CompiledModule, ExampleFault, ExampleSource, RunnableExample } from "@podstage/model";
import type { Diagnostic } from "typescript/sync";
import type { ProjectRequest } from "../project/entry-points.ts";
import { createProgram, withProject } from "../project/program.ts";
import { compileModules } from "./modules.ts";
import { exampleOptions } from "./options.ts";
import { typeFaults } from "./type-faults.ts";
import { type Unit, unitsOf } from "./units.ts";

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
    const readings = examples.map((example, index) => unitsOf(project, example, index));
    const ambient = `${root}/podstage-example-console.d.ts`;
    project.files.lay(ambient, CONSOLE);
    const options = exampleOptions(project);
    const paths = [...new Set(readings.flat().map(({ path }) => path))];
    const program = createProgram(project, [ambient, ...paths], options);
    const syntax = byFile(program.getSyntacticDiagnostics(paths));
    const types = byFile(program.getSemanticDiagnostics(paths.filter((path) => !syntax.has(path))));
    const faultsOf = (unit: Unit): ExampleFault[] =>
      typeFaults(unit, syntax.get(unit.path) ?? types.get(unit.path) ?? [], root);

    const roots = new Map<string, string>();
    const compiled = readings.map((units) => {
      const unit = units.reduce((best, other) =>
        faultsOf(other).length < faultsOf(best).length ? other : best,
      );
      const { example, path, probed, claims, strays } = unit;
      const matters = example.language.startsWith("ts") || example.mode !== undefined || probed !== undefined;
      // One syntax error brings others after it, which say nothing more.
      if (syntax.has(path)) return { faults: matters ? faultsOf(unit).slice(0, 1) : [] };
      const faults = [...faultsOf(unit), ...strays];
      if (probed === undefined) return { faults };
      roots.set(path, probed);
      return { faults, runnable: { path, claims } };
    });
    return { examples: compiled, modules: compileModules(project, roots, options) };
  });
}

function byFile(diagnostics: readonly Diagnostic[]): Map<string, Diagnostic[]> {
  const groups = new Map<string, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    const path = diagnostic.fileName ?? "";
    groups.set(path, [...(groups.get(path) ?? []), diagnostic]);
  }
  return groups;
}
