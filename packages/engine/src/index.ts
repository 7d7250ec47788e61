// Rendering, checking and editing are imported by their own paths, so that an up-to-date `sync --check` starts quickly.
export { differingFiles, type FileChange, snapshotAfter } from "./changes.ts";
export { loadWithCompiler } from "./installed-compiler.ts";
export { openSnapshot } from "./open.ts";
export { inEachPackage, type Outcomes, unlessFailed } from "./packages.ts";
export { Session } from "./session.ts";
export { lookAgain, type Snapshot } from "./snapshot.ts";
export { type Stage1, stage1Of } from "./stage1.ts";
export { planSyncOf } from "./sync/plan.ts";
export type { PlannedSync } from "./sync/planned-sync.ts";
export { VERSION } from "./version.ts";
