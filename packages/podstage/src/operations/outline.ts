import { firstOutline, renderRequestOf } from "@podstage/engine/render";
import { OUTLINE, PodstageError } from "@podstage/model";
import { editStages } from "../files/edit-stages.ts";
import type { ProjectOptions } from "../options.ts";
import type { FileReport } from "../results.ts";
import { withSnapshot } from "../with-snapshot.ts";

export function outline(options: ProjectOptions): Promise<FileReport> {
  return withSnapshot(options, async (snapshot, workspace) => {
    const text = await firstOutline(snapshot, renderRequestOf(snapshot, workspace, { verb: "outline" }));
    return editStages(workspace.root, ({ stage2, folders }) => {
      if (stage2.has(OUTLINE))
        throw new PodstageError("there is an outline already. Edit it, or delete it to start again.", {
          file: `${folders.stage2}/${OUTLINE}`,
        });
      stage2.set(OUTLINE, text);
    });
  });
}
