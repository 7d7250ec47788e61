import { resolve } from "node:path";
import type { CheckInput } from "@podstage/checker";
import { compileExamples } from "@podstage/extractor";
import { decodeText, type ExampleFault, type ExampleSource, toLf } from "@podstage/model";
import { parsePage, printPage } from "@podstage/stage-format";
import { planSync } from "@podstage/syncer";
import { isStaleCopy } from "../examples/includes.ts";
import { readRegion } from "../examples/regions.ts";
import { runExamples } from "../examples/run-examples.ts";
import { statOf } from "../files/disk.ts";
import { readStage } from "../files/stage.ts";
import { readManifest } from "../manifest.ts";
import { extractModel } from "../operations/run-extractor.ts";
import type { Project } from "../project.ts";

/** How many distinct examples were compiled, and how many of those were run. */
export interface Tally {
  checked: number;
  run: number;
}

const DEFAULT_TIMEOUT_SECONDS = 10;

/** Reads the sources and stage2 for the checker. */
export function readCheckInput(project: Project): Omit<CheckInput, "severities"> {
  const { root, files, config } = project;
  const extraction = extractModel(project);
  project.progress("Checking stage2");
  const [stage2, base] = [readStage(project, "stage2"), readStage(project, ".base")];
  const plan = planSync({
    fresh: new Map(extraction.pages.map((page) => [page.path, printPage(page)])),
    edited: stage2.texts,
    base: base.texts,
    folders: { stage2: stage2.label, base: base.label },
  });
  return {
    stage2: stage2.label,
    pages: [...stage2.texts].map(([path, text]) => parsePage(text, path, `${stage2.label}/${path}`)),
    texts: stage2.texts,
    fresh: extraction.pages,
    warnings: extraction.warnings,
    pending: plan.stage2,
    version: readManifest(project).version,
    tags: config.check?.tags ?? [],
    exists: (path) =>
      path.length < 1024 && !/[^/]{256}/.test(path) && statOf(resolve(root, path)) !== undefined,
    read: (path) => {
      const bytes = files.read(resolve(root, path));
      return bytes && toLf(decodeText(bytes, path));
    },
    include: (mark, copy) => {
      const region = readRegion(project, mark);
      return typeof region === "string" ? region : { region, stale: isStaleCopy(copy, region.shown) };
    },
  };
}

/** Type-checks examples and runs those that are to be run, counting both in `tally`. */
export async function tryExamples(
  project: Project,
  sources: readonly ExampleSource[],
  tally: Tally,
): Promise<ExampleFault[][]> {
  const { root, entries, config } = project;
  project.progress("Type-checking the examples");
  const { examples, modules } = compileExamples({ root, entries, tsconfig: config.tsconfig }, sources);
  const runnable = examples.flatMap((example) => example.runnable ?? []);
  project.progress("Running the examples");
  const seconds = config.check?.timeout ?? DEFAULT_TIMEOUT_SECONDS;
  const results = await runExamples({ modules: [...modules], examples: runnable }, root, seconds);
  const ofRun = new Map(runnable.map((example, index) => [example, results[index] ?? []]));
  [tally.checked, tally.run] = [sources.length, runnable.length];
  return examples.map(({ faults, runnable: example }) => {
    const ran = (example && ofRun.get(example)) ?? [];
    // A crash where the compiler has already objected is the same mistake again.
    const isNews = ({ kind, line }: ExampleFault): boolean =>
      kind !== "crash" || !faults.some((fault) => fault.kind === "type" && fault.line === line);
    return [...faults, ...ran.filter(isNews)];
  });
}
