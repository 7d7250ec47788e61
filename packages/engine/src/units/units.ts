import { join } from "node:path";
import type { Relocation } from "@podstage/model";
import { listPages, type Project, readStage, readText } from "@podstage/project";
import { ask, type Snapshot } from "../snapshot.ts";
import type { Unit } from "./unit.ts";

/** A package's pages by path. One that has not changed is not parsed again. */
export async function unitsOf(outer: Snapshot, project: Project): Promise<Map<string, Unit>> {
  const units = new Map<string, Unit>();
  for (const path of listPages(outer.files, join(project.docs, "stage2"))) {
    const unit = await ask(outer, {
      project,
      name: "units",
      id: path,
      key: [],
      isJson: true,
      run: async ({ files }) => (await import("./read-unit.ts")).readUnit(files, project, path),
    });
    if (unit) units.set(path, unit);
  }
  return units;
}

/** What a package's entries and members were called, and where they stood, as far as that is no guess. */
export function relocationsOf(outer: Snapshot, project: Project): Promise<Relocation[]> {
  return ask(outer, {
    project,
    name: "relocations",
    key: [],
    async run({ files }) {
      const { confirmedRelocations, formerNamesIn } = await import("@podstage/syncer");
      const { relocations } = formerNamesIn(readStage(files, project, ".base").texts);
      return confirmedRelocations(relocations, (path) =>
        readText(files, project.root, join(project.docs, "stage2", path)),
      );
    },
  });
}
