import { relativePath } from "../../files/disk.ts";
import { readStage } from "../../files/stage.ts";
import { changesOf, isUnchanged, untilCommitted } from "../../files/stage-changes.ts";
import { commitChanges, recover } from "../../files/transaction.ts";
import type { Project } from "../../project.ts";

/** Gives a page's new text. It is called again if the page is saved meanwhile. */
export type PageEdit = (text: string, file: string) => string;

/** Rewrites stage2's pages as safely as sync does, and returns the files that changed. */
export function editStage2(project: Project, edit: PageEdit): Promise<string[]> {
  return untilCommitted(async () => {
    await recover(project.docs);
    const stage = readStage(project, "stage2");
    const edits = [...stage.texts].map(
      ([path, text]) => [path, edit(text, `${stage.label}/${path}`)] as const,
    );
    const files = changesOf(stage, new Map(edits.filter(([path, text]) => text !== stage.texts.get(path))));
    const done = files.length === 0 || (await commitChanges(project.docs, files, () => isUnchanged(stage)));
    return done ? files.map(({ path }) => relativePath(project.root, path)) : undefined;
  });
}
