import { PodstageError } from "@podstage/model";
import { stampRelease } from "@podstage/syncer";
import valid from "semver/functions/valid.js";
import { readManifest } from "../files/manifest.ts";
import type { ReleaseOptions } from "../options.ts";
import { openProject } from "../project.ts";
import type { ReleaseResult } from "../results.ts";
import { editStage2 } from "./steps/edit-stage2.ts";

export async function release(options: ReleaseOptions): Promise<ReleaseResult> {
  const project = await openProject(options);
  const given = options.version ?? readManifest(project).version;
  const version = valid(given);
  if (version === null) {
    const cause =
      given === "" ? "there is no version to stamp" : `${JSON.stringify(given)} is not a semantic version`;
    const message = `${cause}. Give one, as in \`podstage release 1.2.0\`.`;
    throw new PodstageError(message, options.version === undefined ? { file: "package.json" } : undefined);
  }
  const stamped = new Map<string, string[]>();
  const written = await editStage2(project, (text, file) => {
    const result = stampRelease(text, version);
    stamped.set(
      file,
      result.marks.map(({ entry }) => entry),
    );
    return result.text;
  });
  return { written, removed: [], version, entries: [...stamped.values()].flat() };
}
