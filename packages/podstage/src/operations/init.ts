import { chmodSync } from "node:fs";
import { join } from "node:path";
import { inEachPackage } from "@podstage/engine";
import { quoteForScript } from "@podstage/model";
import {
  CONFIG_FILE,
  defaultDocs,
  type Project,
  readBytes,
  readText,
  relativePath,
  statOf,
  WORKING_TREE,
} from "@podstage/project";
import { readSetting, withSetting } from "@podstage/project/edit-settings";
import { encodeLike } from "@podstage/project/text-file";
import { fileWriter } from "../files/write.ts";
import type { InitOptions } from "../options.ts";
import type { InitResult } from "../results.ts";
import { defineMergeDriver } from "../set-up/git-attributes.ts";
import { planHooks } from "../set-up/hook.ts";
import { planIgnores } from "../set-up/ignore-rules.ts";
import { planWorkflow } from "../set-up/workflow.ts";
import { withSnapshot } from "../with-snapshot.ts";

const SCRIPTS = { docs: "podstage build", "docs:check": "podstage check" };

/** Adds what is missing of the config, the npm scripts, the rules for git and the hooks. */
export function init(options: InitOptions): Promise<InitResult> {
  return withSnapshot({ ...options, cache: false }, async (snapshot, workspace) => {
    const { outcomes } = await inEachPackage(snapshot, workspace, async () => undefined);
    return setUp(
      workspace.root,
      outcomes.map(({ project }) => project),
      options,
    );
  });
}

function setUp(project: Project, packages: readonly Project[], options: InitOptions): InitResult {
  const { root, docs, config } = project;
  const folder = relativePath(root, docs) || ".";
  const [settings, manifest] = [
    readText(WORKING_TREE, root, CONFIG_FILE),
    readText(WORKING_TREE, root, "package.json"),
  ];
  // An existing config is never edited. If it names another docs folder, the scripts and the hook pass --docs.
  const flags =
    settings !== undefined && folder !== relativePath(root, join(root, config.docs ?? defaultDocs(root)))
      ? ["--docs", folder]
      : [];
  const workflows = options.ci ? [planWorkflow(project, flags)] : [];
  const planned = new Map([
    [join(root, CONFIG_FILE), settings ?? newConfig(folder)],
    [join(root, "package.json"), manifest && withScripts(manifest, flags)],
    ...planIgnores(project, packages),
    ...workflows.map(({ path, text }) => [path, text] as const),
  ]);
  // A hook manager may have its config in package.json.
  const readPlanned = (path: string): string | undefined =>
    planned.get(path) ?? readText(WORKING_TREE, root, path);
  const hooks = options.hook && planHooks(root, options.hook, flags, readPlanned);

  const written: string[] = [];
  for (const [path, text] of new Map([...planned, ...(hooks?.texts ?? [])])) {
    const old = readBytes(path);
    const bytes = text === undefined ? undefined : encodeLike(old, text);
    if (!bytes || old?.equals(bytes)) continue;
    fileWriter()(path, bytes);
    written.push(relativePath(root, path));
  }
  for (const path of hooks?.scripts ?? []) chmodSync(path, (statOf(path)?.mode ?? 0) | 0o755);
  defineMergeDriver(root);
  const publishedSite = workflows[0]?.publishedSite;
  const notes = hooks?.notes ?? [];
  return {
    written,
    removed: [],
    ...(publishedSite && { publishedSite }),
    ...(notes.length > 0 && { notes }),
  };
}

function newConfig(docs: string): string {
  const settings = {
    $schema: "./node_modules/podstage/dist/config.schema.json",
    ...(docs !== "docs" && { docs }),
  };
  return `${JSON.stringify(settings, null, 2)}\n`;
}

function withScripts(manifest: string, flags: readonly string[]): string {
  let text = manifest;
  const scriptNamed = (name: string): unknown => readSetting(text, "package.json", ["scripts", name]);
  for (const [name, command] of Object.entries(SCRIPTS)) {
    const script = [command, ...flags.map(quoteForScript)].join(" ");
    // Where the name is another tool's, the script goes beside it.
    const taken = scriptNamed(name);
    const key =
      taken === undefined || String(taken).includes("podstage") ? name : name.replace("docs", "podstage");
    if (scriptNamed(key) === undefined)
      text = withSetting(text, "package.json", ["scripts", key], script) ?? text;
  }
  return text;
}
