import { resolve } from "node:path";
import {
  type Checked,
  checkPage,
  checkProject,
  type Outside,
  type ProjectReading,
  readProject,
  type Shared,
  sharedBy,
  topicsByPage,
} from "@podstage/checker";
import type { TriedExamples } from "@podstage/example-runner";
import { findExamples, untried } from "@podstage/example-runner/without-compiler";
import { type Example, oncePer, type Passage, remember } from "@podstage/model";
import { type Project, readText } from "@podstage/project";
import { includedFiles, linkedFiles } from "../linked-files.ts";
import { ask, fileDigestIn, type Snapshot } from "../snapshot.ts";
import { checkInputOf, type InputRequest } from "./input.ts";
import type { CheckRequest, Findings } from "./request.ts";

/** Checks each page in a step of its own. */
export async function proofread(
  outer: Snapshot,
  project: Project,
  request: CheckRequest & InputRequest,
): Promise<Findings> {
  const { input, keyOf } = await checkInputOf(outer, project, request);
  const reading = readProject(input);
  const { examples: tried, ...tally } = request.examples
    ? await tryAll(outer, project, reading, request.examples)
    : untried();
  const outcomes = new Map<Passage, Pick<Example, "start" | "faults">[]>();
  for (const { passage, start, faults } of tried)
    if (faults.length > 0) remember(outcomes, passage, () => []).push({ start, faults });

  const shared = new Map<string, Shared[]>();
  for (const path of reading.paths)
    shared.set(
      path,
      await ask(outer, {
        project,
        name: "page-shares",
        id: path,
        key: keyOf(path),
        run: () => sharedBy(reading, path),
      }),
    );
  const topics = topicsByPage(shared);
  const pages: Checked[] = [];
  for (const path of reading.paths) {
    const faults =
      outcomes.size > 0 ? reading.pageAt(path).prose.map(({ passage }) => outcomes.get(passage)) : [];
    const run = (snapshot: Snapshot): Checked => {
      const examples = findExamples(reading.pageAt(path).prose, includedFiles(snapshot.files, project)).map(
        (example) => ({
          ...example,
          ...outcomes.get(example.passage)?.find(({ start }) => start === example.start),
        }),
      );
      return checkPage(reading, {
        ...outsideOf(snapshot, project),
        path,
        examples,
        topics: topics.get(path),
      });
    };
    const key = [
      keyOf(path),
      Array.from(topics.get(path)?.values() ?? [], ({ digest }) => digest),
      faults.some(Boolean) && faults,
    ];
    pages.push(await ask(outer, { project, name: "page-findings", id: path, key, run }));
  }
  return { ...checkProject(reading, outsideOf(outer, project), pages, tried), examples: tally };
}

function outsideOf(snapshot: Snapshot, project: Project): Outside {
  return {
    read: oncePer((path: string) => readText(snapshot.files, project.root, path)),
    files: linkedFiles(snapshot.files, project),
    dependOn: (file) => void fileDigestIn(snapshot, resolve(project.root, file)),
  };
}

async function tryAll(
  { files, progress, session }: Snapshot,
  project: Project,
  { paths, pageAt }: ProjectReading,
  settings: NonNullable<CheckRequest["examples"]>,
): Promise<TriedExamples> {
  const process = await session.compiler();
  const { tryExamples } = await import("@podstage/example-runner");
  const { root, entries, config } = project;
  const prose = paths.flatMap((path) => pageAt(path).prose);
  // Narrative comes first, as the first of its examples is the one that a finding about them all points at.
  const found = findExamples(
    [...prose.filter(({ checked }) => !checked), ...prose.filter(({ checked }) => checked)],
    includedFiles(files, project),
  );
  return tryExamples(found, {
    ...settings,
    progress,
    project: { root, entries, tsconfig: config.tsconfig, process },
  });
}
