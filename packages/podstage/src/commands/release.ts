import { PodstageError } from "@podstage/model";
import { stampRelease } from "@podstage/syncer";
import valid from "semver/functions/valid.js";
import { readManifest } from "../manifest.ts";
import { editStage2 } from "../operations/edit-stage2.ts";
import type { ProjectOptions } from "../options.ts";
import { openProject } from "../project.ts";
import { count, inert, say } from "../terminal/output.ts";
import { abridge } from "../terminal/summary.ts";

export async function run(options: ProjectOptions & { version?: string }): Promise<number> {
  const project = await openProject(options);
  const given = options.version ?? readManifest(project).version;
  const version = valid(given);
  if (version === null) {
    const cause =
      given === "" ? "there is no version to stamp" : `${JSON.stringify(given)} is not a semantic version`;
    throw new PodstageError(
      `${cause}. Give one, as in \`podstage release 1.2.0\`.`,
      options.version === undefined ? { file: "package.json" } : undefined,
    );
  }
  const stamped = new Map<string, string[]>();
  await editStage2(project, (text, file) => {
    const result = stampRelease(text, version);
    stamped.set(
      file,
      result.marks.map(({ entry }) => `  ${inert(entry)}`),
    );
    return result.text;
  });
  const entries = [...stamped.values()].flat();
  say(
    entries.length === 0
      ? "No entry is unreleased."
      : [
          `Stamped ${count(entries.length, "entry", "entries")} with @since ${version}:`,
          ...abridge(entries),
        ].join("\n"),
  );
  return 0;
}
