import type { ProjectRequest } from "@podstage/compiler";
import type { Example, ExampleFault } from "@podstage/model";
import { compileExamples } from "./compile/compile-examples.ts";
import type { FoundExample } from "./find/find-examples.ts";
import { runExamples } from "./run/run-examples.ts";

export interface Trial {
  project: ProjectRequest;
  /** How long one example may run. */
  seconds: number;
  progress(step: string): void;
}

export interface TriedExamples {
  /** Each with its faults. */
  examples: Example[];
  /** How many distinct examples were compiled, and how many of those were run. */
  checked: number;
  run: number;
}

/** Type-checks examples, and runs those that are to be run. One that stands in several places is tried once. */
export async function tryExamples(
  found: readonly FoundExample[],
  { project, seconds, progress }: Trial,
): Promise<TriedExamples> {
  const keyed = found
    .map((example) => ({ example, source: example.source() }))
    .map((each) => ({ ...each, key: JSON.stringify(each.source) }));
  const sources = new Map(keyed.flatMap(({ key, source }) => (source ? [[key, source]] : [])));
  if (sources.size === 0) return { examples: [...found], checked: 0, run: 0 };

  progress("Type-checking the examples");
  const { examples: compiled, modules } = compileExamples(project, [...sources.values()]);
  const runnable = compiled.flatMap((example) => example.runnable ?? []);
  progress("Running the examples");
  const results = await runExamples({ modules: [...modules], examples: runnable }, project.root, seconds);

  const whenRun = new Map(runnable.map((example, index) => [example.path, results[index] ?? []]));
  const faults = compiled.map((example) =>
    joinFaults(example.faults, whenRun.get(example.runnable?.path ?? "") ?? []),
  );
  const byKey = new Map([...sources.keys()].map((key, index) => [key, faults[index]]));
  return {
    examples: keyed.map(({ example, key }) => ({ ...example, faults: byKey.get(key) ?? [] })),
    checked: sources.size,
    run: runnable.length,
  };
}

/** A crash where the compiler has already objected is the same mistake again. */
function joinFaults(compiling: readonly ExampleFault[], running: readonly ExampleFault[]): ExampleFault[] {
  const hasTypeFault = (line: number): boolean =>
    compiling.some((fault) => fault.kind === "type" && fault.line === line);
  return [...compiling, ...running.filter(({ kind, line }) => kind !== "crash" || !hasTypeFault(line))];
}
