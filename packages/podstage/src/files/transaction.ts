// Changes to stage2 and the base happen all together or not at all. Every new text is first written as a
// draft, which is the only step that needs disk space. Then a journal lists the drafts, and from that moment
// the change is decided: this run or the next one renames them into place.
import {
  chmodSync,
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { decodeText, PodstageError, toLf } from "@podstage/model";
import { mergeLines } from "@podstage/syncer";
import { pruneFolders, readBytes, readFolder, realPath, relativePath, statOf } from "./disk.ts";
import { withLock } from "./lock.ts";
import { pathInside } from "./stage.ts";
import { encodeLike } from "./text-file.ts";
import { hasJournal, journalPath, workFolder } from "./work-folder.ts";

export interface FileChange {
  path: string;
  /** The bytes that the change was planned from, or undefined for a new file. */
  before: Buffer | undefined;
  /** Undefined deletes the file. */
  after: Buffer | undefined;
}

interface Step {
  /** Relative to the docs folder, so that the journal survives a move. */
  path: string;
  /** In Base64. */
  before?: string;
  draft?: string;
}

/**
 * Applies changes, unless the files are no longer as they were read.
 * @param isCurrent - Asked once no other run can write.
 * @returns Whether the changes were made. If not, nothing of them was, and the caller plans again.
 */
export function commitChanges(
  docs: string,
  changes: readonly FileChange[],
  isCurrent: () => boolean,
): Promise<boolean> {
  return withLock(workFolder(docs), () => {
    if (finishJournal(docs)) return false;
    try {
      for (const folder of new Set(changes.flatMap(({ path, after }) => (after ? dirname(path) : []))))
        mkdirSync(folder, { recursive: true });
      const steps = changes.map((change, index) => writeDraft(docs, change, `draft-${index}`));
      writeDurably(`${journalPath(docs)}.draft`, JSON.stringify(steps));
      if (!isCurrent()) return false;
      renameSync(`${journalPath(docs)}.draft`, journalPath(docs));
      finishJournal(docs);
      return true;
    } finally {
      if (!hasJournal(docs)) removeDrafts(docs);
    }
  });
}

/** Completes the change of a run that was killed, and clears away one that was never decided. */
export async function recover(docs: string): Promise<void> {
  if (statOf(workFolder(docs))) await withLock(workFolder(docs), () => finishJournal(docs));
}

function writeDraft(docs: string, { path, before, after }: FileChange, draft: string): Step {
  const step = { path: relativePath(docs, path), ...(before && { before: before.toString("base64") }) };
  if (!after) return step;
  const file = join(workFolder(docs), draft);
  const mode = before && statOf(path)?.mode;
  if (mode === undefined) writeFileSync(file, after);
  else {
    writeDurably(file, after);
    chmodSync(file, mode);
  }
  return { ...step, draft };
}

function finishJournal(docs: string): boolean {
  const pending = hasJournal(docs);
  if (pending) {
    const steps = readJournal(docs);
    const heldAs = (index: number): string => join(workFolder(docs), `draft-${index}.replaced`);
    const left = new Set(readFolder(workFolder(docs)).map(({ name }) => join(workFolder(docs), name)));
    // Deletions go first: on some file systems a page's old and new names are the same file.
    for (const [index, step] of steps.entries()) if (!step.draft) remove(docs, step, heldAs(index));
    for (const [index, step] of steps.entries()) {
      if (step.draft) replace(docs, step, pathInside(workFolder(docs), step.draft), heldAs(index), left);
    }
    for (const { path, draft } of steps)
      if (!draft) pruneFolders(join(docs, path), join(docs, path.split("/")[0] ?? ""));
    rmSync(journalPath(docs));
  }
  removeDrafts(docs);
  return pending;
}

function readJournal(docs: string): Step[] {
  try {
    return JSON.parse(readFileSync(journalPath(docs), "utf8"));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new PodstageError(
      "this record of an unfinished sync is damaged. The drafts beside it hold the pages' new texts; take what you need and delete the folder.",
      {
        file: relativePath(process.cwd(), journalPath(docs)),
      },
    );
  }
}

/** A file that was saved meanwhile stays. The next sync finds its entries' new home. */
function remove(docs: string, step: Step, held: string): void {
  const path = pathInside(docs, step.path);
  if (readBytes(path)?.toString("base64") === step.before) {
    hold(path, held);
    rmSync(path, { force: true });
  }
  const late = readBytes(held);
  if (late && late.toString("base64") !== step.before && !statOf(path)) renameSync(held, path);
}

/**
 * A file that was saved meanwhile gets both changes.
 * @param left - What the work folder held before this attempt.
 */
function replace(docs: string, step: Step, draft: string, held: string, left: ReadonlySet<string>): void {
  const named = pathInside(docs, step.path);
  const path = (step.before === undefined ? undefined : realPath(named)) ?? named;
  const mergeInto = (target: string, saved: Buffer | undefined): void => {
    if (!saved || saved.toString("base64") === step.before || !step.path.startsWith("stage2/")) return;
    const textOf = (bytes: Buffer): string => toLf(decodeText(bytes, relativePath(process.cwd(), path)));
    const merged = mergeLines(
      textOf(Buffer.from(step.before ?? "", "base64")),
      textOf(saved),
      textOf(readFileSync(target)),
    );
    writeDurably(`${draft}.merged`, encodeLike(saved, merged));
    renameSync(`${draft}.merged`, target);
  };
  let seen: Buffer | undefined;
  if (left.has(draft)) {
    seen = readBytes(path);
    mergeInto(draft, seen);
    if (seen) hold(path, held);
    else if (!existsSync(dirname(path))) mkdirSync(dirname(path), { recursive: true });
    renameSync(draft, path);
  }
  const late = seen || left.has(held) ? readBytes(held) : undefined;
  if (late && !seen?.equals(late)) mergeInto(path, late);
}

/** Keeps a second name for a file that is about to go, to catch a save in the instant since it was last read. */
function hold(path: string, held: string): void {
  try {
    linkSync(path, held);
  } catch {
    // An earlier attempt holds it already, or the file system has no hard links.
  }
}

function removeDrafts(docs: string): void {
  for (const { name } of readFolder(workFolder(docs))) {
    if (name.includes("draft")) rmSync(join(workFolder(docs), name), { force: true });
  }
}

function writeDurably(path: string, data: Buffer | string): void {
  const file = openSync(path, "w");
  try {
    writeFileSync(file, data);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}
