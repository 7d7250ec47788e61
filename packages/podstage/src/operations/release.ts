import { inEachPackage } from "@podstage/engine";
import { isOrphanPath, type Manifest, PodstageError, warning } from "@podstage/model";
import { type Project, tryGit } from "@podstage/project";
import { readManifest } from "@podstage/project/manifest";
import { forgetPast, stampRelease } from "@podstage/syncer";
import valid from "semver/functions/valid.js";
import { applyEdits, editStages } from "../files/edit-stages.ts";
import { joinReports } from "../join-results.ts";
import type { ReleaseOptions } from "../options.ts";
import type { ReleaseResult } from "../results.ts";
import { withSnapshot } from "../with-snapshot.ts";

export function release(options: ReleaseOptions): Promise<ReleaseResult> {
  return withSnapshot(options, async (snapshot, workspace) => {
    const all = await inEachPackage(snapshot, workspace, ({ files }, project) =>
      releasePackage(project, readManifest(files, project.root), options),
    );
    const { written, removed, findings } = joinReports(all);
    const stamped = all.outcomes.filter(({ result }) => result.entries.length > 0);
    const versions = new Set(
      (stamped.length > 0 ? stamped : all.outcomes).map(({ result }) => result.version),
    );
    const entries = stamped.flatMap((each) =>
      each.result.entries.map((entry) => (workspace.isLone ? entry : `${each.package.name}!${entry}`)),
    );
    return { written, removed, findings, version: [...versions].join(", "), entries };
  });
}

async function releasePackage(
  project: Project,
  manifest: Manifest,
  options: ReleaseOptions,
): Promise<ReleaseResult> {
  const given = options.version ?? manifest.version;
  const version = valid(given);
  if (version === null) {
    const cause =
      given === "" ? "there is no version to stamp" : `${JSON.stringify(given)} is not a semantic version`;
    const message = `${cause}. Give one, as in \`podstage release 1.2.0\`.`;
    throw new PodstageError(message, options.version === undefined ? { file: "package.json" } : undefined);
  }
  let entries: string[] = [];
  const files = await editStages(project, ({ stage2, base }) => {
    const results = [...stage2]
      .filter(([path]) => !isOrphanPath(path))
      .map(([path, text]) => ({ path, ...stampRelease(text, version) }));
    entries = results.flatMap(({ marks }) => marks.map(({ entry }) => entry));
    for (const { path, text } of results) stage2.set(path, text);
    applyEdits(base, new Map([...base].map(([path, text]) => [path, forgetPast(text, stage2.get(path))])));
  });
  const names = [`v${version}`, version, `${manifest.name}@${version}`];
  const [tag] =
    (entries.length > 0 && tryGit(project.root, ["tag", "--list", "--", ...names])?.match(/.+/g)) || [];
  const message = `git already has the tag ${tag}, so what was just stamped may not be in that version. If it is not, undo this and give the next one.`;
  return {
    ...files,
    version,
    entries,
    findings: tag ? [warning("version-tagged", { file: "package.json" }, message)] : [],
  };
}
