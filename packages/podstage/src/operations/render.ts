import type { Snapshot } from "@podstage/engine";
import { planOutputs, type RenderRequest, renderRequestOf } from "@podstage/engine/render";
import { planWrites, writeOutputs } from "../files/outputs.ts";
import type { RenderOptions } from "../options.ts";
import type { RenderResult } from "../results.ts";
import { withSnapshot } from "../with-snapshot.ts";

export function render(options: RenderOptions): Promise<RenderResult> {
  return withSnapshot(options, async (snapshot, workspace) => {
    const write = await prepareRender(
      snapshot,
      renderRequestOf(snapshot, workspace, { ...options, verb: "render" }),
    );
    return write();
  });
}

/** Renders in memory, so that a failure changes no file. The result writes the outputs. */
export async function prepareRender(snapshot: Snapshot, request: RenderRequest): Promise<() => RenderResult> {
  const project = request.workspace.root;
  const printPdf = async (html: string): Promise<Uint8Array> =>
    (await import("../pdf/print.ts")).printPdf(html);
  const { outputs, contents, findings } = await planOutputs(snapshot, request, printPdf);
  const owners = new Map(outputs.map(({ path, formats }) => [path, formats]));
  const writes = planWrites(project, request.formats, owners, contents);
  const ok = findings.every(({ severity }) => severity === "warning");
  return () => ({ ...writeOutputs(project, writes), ok, findings });
}
