import { isOrphanPath, PodstageError, warning } from "@podstage/model";
import { forgetPast, stampRelease } from "@podstage/syncer";
import valid from "semver/functions/valid.js";
import { readManifest } from "../files/manifest.ts";
import { tryGit } from "../git/run.ts";
import type { ReleaseOptions } from "../options.ts";
import { openProject, type Project } from "../project.ts";
import type { ReleaseResult } from "../results.ts";
import { inEachPackage, workspaceAt } from "../workspace/packages.ts";
import { joinReports } from "../workspace/results.ts";
import { applyEdits, editStages } from "./steps/edit-stages.ts";

export async function release(options: ReleaseOptions): Promise<ReleaseResult> {
  const project = await openProject(options);
  const workspace = await workspaceAt(project);
  if (!workspace) return releasePackage(project, options);
  const all = await inEachPackage(workspace, (each) => releasePackage(each, options));
  const { written, removed, findings } = joinReports(all);
  const stamped = all.outcomes.filter(({ result }) => result.entries.length > 0);
  const version = [
    ...new Set((stamped.length > 0 ? stamped : all.outcomes).map(({ result }) => result.version)),
  ].join(", ");
  return {
    written,
    removed,
    findings,
    version,
    entries: stamped.flatMap((each) => each.result.entries.map((entry) => `${each.package.name}!${entry}`)),
  };
}

async function releasePackage(project: Project, options: ReleaseOptions): Promise<ReleaseResult> {
  const manifest = readManifest(project);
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
