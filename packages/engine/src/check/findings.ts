import type { Project } from "@podstage/project";
import { readmeName } from "../linked-files.ts";
import { ask, type Snapshot } from "../snapshot.ts";
import type { CheckRequest, Findings } from "./request.ts";
import { siteAround } from "./site-around.ts";

/** Proofreads a package's stage2. Only the pages that a change has reached are checked again. */
export async function findingsOf(
  snapshot: Snapshot,
  project: Project,
  request: CheckRequest,
): Promise<Findings> {
  const readme = readmeName(project);
  const around = await siteAround(snapshot, project);
  const run = async (inside: Snapshot): Promise<Findings> =>
    (await import("./proofread.ts")).proofread(inside, project, { ...request, readme, around });
  // What an example gives may depend on anything.
  if (request.examples) return run(snapshot);
  return ask(snapshot, {
    project,
    name: "findings",
    key: [project, request, readme, around?.digest, snapshot.workspace?.packages],
    run,
  });
}
