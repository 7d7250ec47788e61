import { join } from "node:path";
import { type Finding, isOrphanPath, isShelfPath, livePath, SHELF } from "@podstage/model";
import { writtenOnlyIn } from "@podstage/syncer";
import type { Stage1 } from "../../cache/stage1.ts";
import { readStage } from "../../files/stage.ts";
import type { FileChange } from "../../files/transaction.ts";
import { WORKING_TREE } from "../../files/view.ts";
import type { Project } from "../../project.ts";

/** A page that git does not track, and what it takes to stage it with its base. */
export interface LeftOutPage {
  finding: Finding;
  files: FileChange[];
}

/** The new pages into which a sync has put hand-written text, where the commit has that sync's change and lacks the page. */
export function leftOutPages(project: Project, stage1: Stage1): LeftOutPage[] {
  const onDisk = { ...project, files: WORKING_TREE };
  const [staged, stage2, base] = [
    readStage(project, "stage2"),
    readStage(onDisk, "stage2"),
    readStage(onDisk, ".base"),
  ];
  const isLeftOut = (path: string, text: string): boolean => {
    if (project.files.overlay.get(join(stage2.folder, path)) !== null) return false;
    const from = isShelfPath(path) ? path.slice(SHELF.length + 1) : livePath(path);
    const isOfThisCommit = isOrphanPath(path)
      ? staged.texts.get(from) === stage2.texts.get(from)
      : stage1.pages.has(path);
    return (
      isOfThisCommit && writtenOnlyIn(text, base.texts.get(path) ?? "", [...staged.texts.values()]).length > 0
    );
  };
  return [...stage2.texts]
    .filter(([path, text]) => isLeftOut(path, text))
    .map(([path]) => {
      const message = `this page has hand-written text that the commit would leave out, as git does not track it. Run: git add ${stage2.label} ${base.label}`;
      return {
        finding: {
          rule: "untracked-prose",
          severity: "error",
          file: `${stage2.label}/${path}`,
          line: 1,
          column: 1,
          message,
        },
        files: [stage2, base].flatMap(({ folder, bytes }) =>
          bytes.has(path) ? { path: join(folder, path), before: undefined, after: bytes.get(path) } : [],
        ),
      };
    });
}
