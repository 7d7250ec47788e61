// A snapshot is the files at one moment. The functions of this package take one and answer a question about it. Those that
// are slow do their work in `ask`, which runs a step only if something that it read has changed.

import { basename, dirname } from "node:path";
import { digestOf } from "@podstage/model";
import { type FileView, type Project, statOf, type Workspace } from "@podstage/project";
import { addRead, NOTHING, pathOfRead, Reader, type Reads, readOf, UNSETTLED } from "./memo/reads.ts";
import { SOURCE, withoutDocs } from "./memo/source-folders.ts";
import { isChangedSince } from "./memo/stamps.ts";
import type { Session } from "./session.ts";

export interface Snapshot {
  session: Session;
  /** The folder that the command was given, with links followed. */
  cwd: string;
  progress(step: string): void;
  /** Set while a command goes through the packages of a workspace that has several. */
  workspace?: Workspace | undefined;
  /** Inside a step, all that is read through this is recorded. */
  files: FileView;
  reader: Reader;
  /** What the running step has read so far. */
  reads: Reads | undefined;
}

export interface Step<Value> {
  /** The package whose cache holds the result. */
  project: Pick<Project, "root" | "docs">;
  name: string;
  /** For a step that has many results, such as one for each page: which. */
  id?: string;
  /** All that the value depends on besides what `run` reads through its snapshot. It is plain JSON. */
  key: unknown;
  /**
   * Gives plain data, which nobody may change.
   * @param leave - Takes plain data for the next run, if the step has one result only.
   */
  run(
    snapshot: Snapshot,
    last: LastRun<Value> | undefined,
    leave: (notes: unknown) => void,
  ): Value | Promise<Value>;
  /** Whether a value is worth keeping for the next command. By default, each is. */
  isKept?(value: Value): boolean;
  /** Set if JSON can hold the value, which then loads faster. */
  isJson?: true;
}

/** The step's last run, from which it may save work. Its value must not depend on this. */
export interface LastRun<Value> {
  value(): Value | undefined;
  /** The paths that it read and that differ now, or nothing if its key was another. */
  changed(): string[] | undefined;
  /** What it left for this one. */
  notes(): unknown;
}

export function snapshotOf(base: Pick<Snapshot, "session" | "cwd" | "progress">, view: FileView): Snapshot {
  const { stamps, inputs } = base.session.memo;
  const reader = new Reader(view, stamps, inputs?.observerOf(view));
  return recording({ ...base, reader }, undefined);
}

/** A new look at the files, as after some were written. */
export function lookAgain(snapshot: Snapshot, view: FileView = snapshot.reader.view): Snapshot {
  return snapshotOf(snapshot, view);
}

/** A step's value. A step that asks for another has read all that this one read. */
export async function ask<Value>(snapshot: Snapshot, step: Step<Value>): Promise<Value> {
  const { project, name, id = "" } = step;
  const { memo } = snapshot.session;
  const results = memo.resultsOf(project, name);
  const [last, key] = [results.get(id), digestOf([step.key])];
  const isChanged = ([read, found]: [string, string]): boolean => snapshot.reader.find(read) !== found;
  const holds =
    last?.key === key && (snapshot.reader.own.has(last.reads) || ![...last.reads].some(isChanged));
  const known = holds ? last.value() : undefined;
  const reads: Reads = last && known ? last.reads : new Map();
  try {
    if (known) return known.value as Value;
    const lastRun = last && {
      value: () => last.value()?.value as Value | undefined,
      changed: () =>
        last.key === key ? [...last.reads].filter(isChanged).map(([read]) => pathOfRead(read)) : undefined,
      notes: () => memo.notesOf(project, name).get(digestOf([last.key, [...last.reads]])),
    };
    let notes: unknown;
    const value = await step.run(recording(snapshot, reads), lastRun, (left) => {
      notes = left;
    });
    if (notes !== undefined) memo.notesOf(project, name).set(digestOf([key, [...reads]]), notes);
    results.set(id, key, reads, value, step.isKept?.(value) ?? true, step.isJson === true);
    snapshot.reader.own.add(reads);
    return value;
  } catch (error) {
    // The asking step may go on without this one, and it is not known what would fix the error.
    addRead(reads, readOf("exists", project.root), UNSETTLED);
    throw error;
  } finally {
    if (snapshot.reads) for (const [read, found] of reads) addRead(snapshot.reads, read, found);
  }
}

/** A digest of a file's bytes. It counts as reading the file, and seldom has to. */
export function fileDigestIn(snapshot: Snapshot, path: string): string {
  return note(snapshot, readOf("file", path));
}

/** The digest of the bytes that the running step got when it read a file. */
export function digestOfRead({ reads }: Snapshot, path: string): string {
  const digest = reads?.get(readOf("file", path));
  if (digest === undefined) throw new Error(`${path} has not been read in this step.`);
  return digest;
}

/** What git prints, or undefined if it fails. */
export function askGit(snapshot: Snapshot, cwd: string, args: readonly string[]): string | undefined {
  const read = readOf("git", cwd, ...args);
  note(snapshot, read);
  return snapshot.reader.git(read);
}

/**
 * Records what the compiler has read, which does not go through `files`.
 * @param since - When it began. A path that may have changed since could have been read in either state.
 * @returns Whether none has.
 */
export function noteSources(
  snapshot: Snapshot,
  project: Project,
  inputs: readonly string[],
  since: number,
): boolean {
  const { reader, reads } = snapshot;
  const settled = withoutDocs(project, snapshot.workspace, inputs).map(({ path, docs }) => {
    const laid = reader.view.overlay.has(path);
    const stats = statOf(path);
    const read = laid || stats?.isFile() ? readOf("file", path) : readOf("sources", path, docs);
    const found = reader.findAgain(read);
    // A file that has just been deleted shows only in its folder's time. A hidden one is no source, and is also
    // looked for in the folders above the project, where anything may happen.
    const timed =
      statOf(path) ??
      (SOURCE.test(path) && !basename(path).startsWith(".") ? statOf(dirname(path)) : undefined);
    const isSettled = found !== UNSETTLED && (laid || !timed || !isChangedSince(timed, since));
    addRead(reads, read, isSettled ? found : UNSETTLED);
    if (!isSettled && stats?.isFile()) snapshot.session.memo.inputs?.noteUnsettled(read);
    return isSettled;
  });
  return settled.every(Boolean);
}

function note({ reader, reads }: Pick<Snapshot, "reader" | "reads">, read: string): string {
  const found = reader.find(read);
  addRead(reads, read, found);
  return found;
}

function recording(base: Omit<Snapshot, "files" | "reads">, reads: Reads | undefined): Snapshot {
  const { reader } = base;
  const files: FileView = {
    overlay: reader.view.overlay,
    read(path) {
      const { bytes, digest } = reader.read(path);
      addRead(reads, readOf("file", path), digest);
      return bytes;
    },
    list(folder, ending) {
      const read = readOf("list", folder, ending);
      note({ reader, reads }, read);
      return reader.list(read);
    },
    exists: (path) => note({ reader, reads }, readOf("exists", path)) === "true",
    realPath(path) {
      const found = note({ reader, reads }, readOf("realPath", path));
      return found === NOTHING ? undefined : found;
    },
  };
  return { ...base, files, reads };
}
