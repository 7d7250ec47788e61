/**
 * The commands of podstage as functions. None of them prints or exits. Each rejects with a
 * {@link PodstageError} where its command would exit 2.
 *
 * @example
 * ```ts
 * import { build } from "podstage";
 *
 * const { ok } = await build({ formats: ["markdown"] });
 * ```
 * @module
 */
import type { BuildOptions, CheckOptions, ExtractOptions, RenderOptions, SyncOptions } from "./options.ts";
import type { BuildResult, CheckResult, ExtractResult, RenderResult, SyncResult } from "./results.ts";

export type { ApiChange, ApiChanges, Format } from "@podstage/model";
export { type Finding, type Place, PodstageError } from "@podstage/model";
export type * from "./options.ts";
export type * from "./results.ts";

/**
 * Extracts, syncs and renders.
 * @param options - What to build, and where.
 * @returns What the sync and the render changed.
 */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  return (await import("./operations/build.ts")).build(options);
}

/**
 * Writes stage1 from the sources, and nothing else.
 * @param options - What to extract, and where to.
 * @returns The files that changed, and any warnings.
 */
export async function extract(options: ExtractOptions = {}): Promise<ExtractResult> {
  return (await import("./operations/extract.ts")).extract(options);
}

/**
 * Extracts, then merges into stage2.
 * @param options - What to sync, and whether to write.
 * @returns The files that changed, the API's changes and any conflicts.
 */
export async function sync(options: SyncOptions = {}): Promise<SyncResult> {
  return (await import("./operations/sync.ts")).sync(options);
}

/**
 * Writes the documents and the site from stage2, without the compiler.
 * @param options - The formats and templates.
 * @returns The files that changed.
 */
export async function render(options: RenderOptions = {}): Promise<RenderResult> {
  return (await import("./operations/render.ts")).render(options);
}

/**
 * Proofreads stage2 against the sources. With `examples`, it runs the project's code in a child process.
 * @param options - What to check, and the limits to keep.
 * @returns The findings and the coverage.
 */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  return (await import("./operations/check.ts")).check(options);
}
