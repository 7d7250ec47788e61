import { openSnapshot, Session, type Snapshot } from "@podstage/engine";
import type { Project, Workspace } from "@podstage/project";
import type { SyncOptions } from "./options.ts";

/**
 * Opens a snapshot for an operation, and afterwards keeps what was learnt for the next command.
 * @param kept - A session that outlives the operation. Whoever made it saves and stops it.
 */
export async function withSnapshot<Result>(
  options: SyncOptions,
  work: (snapshot: Snapshot, workspace: Workspace) => Promise<Result>,
  kept?: Session,
): Promise<Result> {
  const session = kept ?? new Session({ cache: options.cache });
  try {
    const { snapshot, workspace } = await openSnapshot(session, options);
    return await work(snapshot, workspace);
  } finally {
    if (!kept) {
      session.stopCompiler();
      session.memo.save();
    }
  }
}

/** The settings of the package, or the workspace's root, that a command is run in. */
export function rootProject(options: SyncOptions, kept?: Session): Promise<Project> {
  return withSnapshot(options, async (_, { root }) => root, kept);
}
