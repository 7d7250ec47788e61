import {
  compareText,
  digestOf,
  type Finding,
  type Format,
  oncePer,
  PodstageError,
  remember,
} from "@podstage/model";
import { outputFolder, type Project, relativePath } from "@podstage/project";
import type { PlannedOutput, RenderInput } from "@podstage/renderer";
import { differingFiles } from "../changes.ts";
import type { Notes } from "../memo/notes.ts";
import { ask, type Snapshot } from "../snapshot.ts";
import type { RenderRequest } from "./request.ts";

/** The documents and the site as they are to be, and what it takes to get there. */
export interface PlannedOutputs {
  outputs: Output[];
  /** The bytes of those whose files are missing or differ. */
  contents: Map<string, Uint8Array>;
  findings: Finding[];
}

interface Output {
  /** From the docs folder. */
  path: string;
  formats: Format[];
  digest: string;
}

/** Prints a self-contained HTML document. */
type PrintPdf = RenderInput["printPdf"];

/** Renders in memory, and only the outputs that some change has reached. */
export async function planOutputs(
  outer: Snapshot,
  request: RenderRequest,
  printPdf: PrintPdf,
): Promise<PlannedOutputs> {
  const project = request.workspace.root;
  const [planned, rendered] = [new Map<string, PlannedOutput>(), new Map<string, Uint8Array>()];
  const plan = async (snapshot: Snapshot): Promise<Finding[]> => {
    snapshot.progress("Rendering");
    const [{ planRender }, { renderInputOf }] = await Promise.all([
      import("@podstage/renderer"),
      import("./input.ts"),
    ]);
    const { input, findings } = await renderInputOf(snapshot, request);
    for (const output of placeOutputs(project, planRender({ ...input, printPdf })))
      planned.set(output.path, output);
    return findings;
  };
  const render = async (path: string): Promise<Uint8Array> => {
    // All may be as it was, but for a file that someone has changed or deleted.
    if (planned.size === 0) await plan(outer);
    const content = rendered.get(path) ?? (await planned.get(path)?.render());
    if (content === undefined)
      throw new PodstageError("the project changed while it was rendered. Run this again.");
    return remember(rendered, path, () => (typeof content === "string" ? Buffer.from(content) : content));
  };

  const { outputs, findings } = await ask(outer, {
    project,
    name: "outputs",
    key: request,
    isJson: true,
    async run(snapshot) {
      const findings = await plan(snapshot);
      // They are listed in the order of the plan, and rendered a group at a time.
      const inGroups = [...planned.values()].sort((a, b) => compareText(a.group ?? "", b.group ?? ""));
      const digests = await digestsOf(snapshot, project, inGroups, render);
      const outputs = [...planned.values()].map(
        ({ path, formats }): Output => ({ path, formats, digest: digests.get(path) ?? "" }),
      );
      return { outputs, findings };
    },
  });
  const contents = new Map<string, Uint8Array>();
  for (const path of differingFiles(outer, project, "written-outputs", project.docs, outputs))
    contents.set(path, await render(path));
  return { outputs, contents, findings };
}

/** The digest of each output by its path. One whose key is as it was when its format was last rendered is not rendered again. */
async function digestsOf(
  { session }: Snapshot,
  project: Project,
  outputs: readonly PlannedOutput[],
  render: (path: string) => Promise<Uint8Array>,
): Promise<Map<string, string>> {
  const formats = new Map<Format | undefined, { last: Map<string, string>; now: Map<string, string> }>();
  const notesOf = (format: Format | undefined): Notes => session.memo.notesOf(project, `${format}-outputs`);
  const digests = new Map<string, string>();
  for (const {
    path,
    key,
    formats: [format],
  } of outputs) {
    const { last, now } = remember(formats, format, () => ({
      last: new Map(notesOf(format).get("") as [string, string][] | undefined),
      now: new Map(),
    }));
    const name = `${key} ${path}`;
    const digest = last.get(name) ?? digestOf(await render(path));
    now.set(name, digest);
    digests.set(path, digest);
  }
  for (const [format, { now }] of formats) notesOf(format).set("", [...now], true);
  return digests;
}

/** The outputs in their formats' folders, by path from the docs folder. */
function placeOutputs(project: Project, outputs: readonly PlannedOutput[]): PlannedOutput[] {
  const prefixOf = oncePer(
    (format: Format) => relativePath(project.docs, outputFolder(project, format)) || ".",
  );
  const placed = new Map<string, PlannedOutput>();
  for (const output of outputs) {
    for (const format of output.formats) {
      const path = prefixOf(format) + output.path.slice(output.path.indexOf("/"));
      placed.set(path, { ...output, path, formats: [...(placed.get(path)?.formats ?? []), format] });
    }
  }
  return [...placed.values()];
}
