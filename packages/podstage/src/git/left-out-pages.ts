import { join } from "node:path";
import type { FileChange, Stage1 } from "@podstage/engine";
import { type Finding, isOrphanPath, isShelfPath, livePath, SHELF } from "@podstage/model";
import type { Project } from "@podstage/project";
import { type FileView, isInside, readStage, WORKING_TREE } from "@podstage/project";

/** A page that git does not track, and what it takes to stage it with its base. */
export interface LeftOutPage {
  finding: Finding;
  files: FileChange[];
}

/** The new pages into which a sync has put hand-written text, where the commit has that sync's change and lacks the page. */
export async function leftOutPages(
  index: FileView,
  project: Project,
  stage1: Stage1,
): Promise<LeftOutPage[]> {
  if (
    ![...index.overlay].some(
      ([path, bytes]) => bytes === null && isInside(join(project.docs, "stage2"), path),
    )
  )
    return [];
  const { writtenOnlyIn } = await import("@podstage/syncer");
  const [staged, stage2, base] = [
    readStage(index, project, "stage2"),
    readStage(WORKING_TREE, project, "stage2"),
    readStage(WORKING_TREE, project, ".base"),
  ];
  const isLeftOut = (path: string, text: string): boolean => {
    if (index.overlay.get(join(stage2.folder, path)) !== null) return false;
    const from = isShelfPath(path) ? path.slice(SHELF.length + 1) : livePath(path);
    const isOfThisCommit = isOrphanPath(path)
      ? staged.texts.get(from) === stage2.texts.get(from)
      : stage1.digests.has(path);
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
