import { basename, join, resolve } from "node:path";
import { FORMATS } from "@podstage/model";
import { watch } from "chokidar";
import { isInside, relativePath } from "../files/disk.ts";
import { defaultDocs } from "../files/docs-folder.ts";
import { outputFolder } from "../files/outputs.ts";
import type { BuildOptions } from "../options.ts";
import { findRoot, openProject } from "../project.ts";
import { reportFailure } from "./terminal/failure.ts";
import { paint, warn } from "./terminal/output.ts";

/** Editors save in several steps, and a checkout changes many files. */
const SETTLE_MS = 80;

const RELEVANT = /\.(?:[cm]?[jt]sx?|jsonc?|md|hbs|css|png|jpe?g|gif|svg|webp|avif)$/i;

/**
 * Runs `work` now and after each change to the project, one run at a time. A run that fails is reported,
 * and watching goes on. Resolves after the first run, with a function that stops watching.
 */
export async function watchProject(
  options: BuildOptions,
  work: () => Promise<unknown>,
): Promise<() => Promise<void>> {
  const root = findRoot(options.cwd);
  let docs = resolve(root, options.docs ?? defaultDocs(root));
  let outputs = ["stage3", "html"].map((name) => join(docs, name));
  const isIgnored = (path: string): boolean =>
    (path !== root && (basename(path) === "node_modules" || basename(path).startsWith("."))) ||
    outputs.some((folder) => isInside(folder, path)) ||
    /(?:^|\/)stage1(?:\/|$)/.test(relativePath(root, path)) ||
    isInside(join(docs, "stage1"), path);
  const watcher = watch(root, { ignored: isIgnored, ignoreInitial: true, followSymlinks: false });

  let queue = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  const runOnce = async (): Promise<void> => {
    try {
      await work();
      const project = await openProject(options);
      docs = project.docs;
      outputs = FORMATS.map((format) => outputFolder(project, format));
      const templates =
        options.templates ?? (project.config.templates && resolve(root, project.config.templates));
      const wanted = [
        join(docs, "stage2"),
        ...(templates ? [resolve(templates)] : []),
        ...project.cache.stage1Inputs().filter((path) => RELEVANT.test(path)),
      ];
      watcher.add(
        wanted.filter((path) => !isInside(root, path) && !relativePath(root, path).includes("node_modules/")),
      );
    } catch (error) {
      reportFailure(error);
    }
    warn(paint("dim", "Watching for changes. Press Ctrl-C to stop.", process.stderr));
  };
  watcher.on("error", reportFailure).on("all", (_event, path) => {
    if (!RELEVANT.test(path) || isIgnored(path)) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(runOnce);
    }, SETTLE_MS);
  });
  await new Promise<void>((ready) => watcher.once("ready", ready));
  queue = queue.then(runOnce);
  await queue;
  return () => {
    clearTimeout(timer);
    return watcher.close();
  };
}
