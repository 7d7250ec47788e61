import { resolve } from "node:path";
import { createInterface } from "node:readline/promises";
import { type Conflict, findConflicts, type Side, settleConflicts } from "@podstage/stage-format";
import { clearReviews, entryAt, findReviews, type Mark } from "@podstage/syncer";
import { relativePath } from "../files/disk.ts";
import { readStage } from "../files/stage.ts";
import { editStage2 } from "../operations/edit-stage2.ts";
import type { ProjectOptions } from "../options.ts";
import { openProject, type Project } from "../project.ts";
import { count, inert, paint, say } from "../terminal/output.ts";

interface ResolveOptions extends ProjectOptions {
  /** Entry names or stage2 files. With none, everything. */
  only: readonly string[];
  ours?: boolean;
  theirs?: boolean;
  both?: boolean;
  reviewed?: boolean;
}

interface Choices {
  side(file: string, conflict: Conflict): Side | undefined;
  clears(file: string, mark: Mark): boolean;
}

interface Open {
  conflicts: [file: string, conflict: Conflict][];
  reviews: [file: string, mark: Mark][];
}

const SIDES: readonly Side[] = ["ours", "theirs", "both"];

export async function run(options: ResolveOptions): Promise<number> {
  const project = await openProject(options);
  const before = findOpen(project, options.only);
  const side = SIDES.find((name) => options[name]);
  const interactive = !side && !options.reviewed && process.stdin.isTTY && process.stdout.isTTY;
  const choices = interactive ? await ask(before) : chooseAll(before, side, options.reviewed === true);
  await editStage2(project, (text, file) =>
    clearReviews(
      settleConflicts(text, (conflict) => choices.side(file, conflict)),
      (mark) => choices.clears(file, mark),
    ),
  );

  const { conflicts, reviews } = findOpen(project, options.only);
  const settled = [
    before.conflicts.length - conflicts.length,
    Math.max(0, before.reviews.length - reviews.length),
  ] as const;
  if (settled[0] > 0) say(`Settled ${count(settled[0], "conflict")}.`);
  if (settled[1] > 0) say(`Cleared ${count(settled[1], "review mark")}.`);
  if (before.conflicts.length + before.reviews.length === 0) say("There is no conflict and no review mark.");
  if (settled[0] > 0 && before.conflicts.some(([, { by }]) => by === "git"))
    say("Now run `podstage sync`, which also mends the base.");
  for (const [file, { start }] of conflicts) say(`${inert(file)}:${start + 1}:1: conflict`);
  for (const [file, { line, entry, text }] of reviews)
    say(inert(`${file}:${line}:1: review ${entry}: ${text}`));
  if (conflicts.length > 0)
    say("Settle conflicts with --ours (keep stage2's text), --theirs (take the source's) or --both.");
  if (reviews.length > 0) say("Clear review marks with --reviewed, once you have read the prose again.");
  return conflicts.length > 0 ? 1 : 0;
}

function findOpen(project: Project, only: readonly string[]): Open {
  const { texts, label } = readStage(project, "stage2");
  const open: Open = { conflicts: [], reviews: [] };
  for (const [path, text] of texts) {
    const file = `${label}/${path}`;
    const chosen =
      only.length === 0 ||
      only.some((name) => name === path || relativePath(project.root, resolve(project.cwd, name)) === file);
    const named = (entry: string): boolean =>
      chosen || only.some((name) => entry === name || entry.startsWith(`${name}.`));
    for (const conflict of findConflicts(text))
      if (chosen || named(entryAt(text, conflict.start + 1))) open.conflicts.push([file, conflict]);
    for (const mark of findReviews(text)) if (named(mark.entry)) open.reviews.push([file, mark]);
  }
  return open;
}

function chooseAll({ conflicts, reviews }: Open, side: Side | undefined, reviewed: boolean): Choices {
  const sides = new Map(conflicts.map(([file, conflict]) => [conflictKey(file, conflict), side]));
  return choicesOf(sides, new Set(reviewed ? reviews.map(([file, mark]) => markKey(file, mark)) : []));
}

/** Asks about each in turn. Answers given before the input ends still count. */
async function ask({ conflicts, reviews }: Open): Promise<Choices> {
  const [sides, cleared] = [new Map<string, Side | undefined>(), new Set<string>()];
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const lines = terminal[Symbol.asyncIterator]();
  const answer = async (question: string, letters: string): Promise<string> => {
    for (;;) {
      terminal.setPrompt(question);
      terminal.prompt();
      const { value = "q" } = await lines.next();
      const letter = value.trim().toLowerCase().charAt(0);
      if (letter !== "" && `${letters}q`.includes(letter)) return letter;
    }
  };
  let letter = "";
  for (const [file, conflict] of conflicts) {
    if (letter === "q") break;
    const [ours, theirs] =
      conflict.by === "sync" ? ["stage2", "the source"] : ["this branch", "the other branch"];
    say(`\n${paint("bold", `${inert(file)}:${conflict.start + 1}`)}`);
    say(`${paint("green", `Ours, from ${ours}:`)}\n${inert(conflict.ours.join("\n")) || "(deleted)"}`);
    say(`${paint("cyan", `Theirs, from ${theirs}:`)}\n${inert(conflict.theirs.join("\n")) || "(deleted)"}`);
    letter = await answer("Keep [o]urs, [t]heirs or [b]oth, [s]kip, or [q]uit? ", "otbs");
    sides.set(
      conflictKey(file, conflict),
      SIDES.find((side) => side.startsWith(letter)),
    );
  }
  for (const [file, mark] of reviews) {
    if (letter === "q") break;
    say(`\n${paint("bold", inert(`${file}:${mark.line} ${mark.entry}`))}\n${inert(mark.text)}`);
    letter = await answer("Is its prose still right? [y]es, [n]o, or [q]uit? ", "yn");
    if (letter === "y") cleared.add(markKey(file, mark));
  }
  terminal.close();
  return choicesOf(sides, cleared);
}

/** Choices go by text and not by line, so they still fit if a file is saved meanwhile. */
function choicesOf(sides: ReadonlyMap<string, Side | undefined>, cleared: ReadonlySet<string>): Choices {
  return {
    side: (file, conflict) => sides.get(conflictKey(file, conflict)),
    clears: (file, mark) => cleared.has(markKey(file, mark)),
  };
}

function conflictKey(file: string, { ours, theirs }: Conflict): string {
  return JSON.stringify([file, ours, theirs]);
}

function markKey(file: string, { entry, text }: Mark): string {
  return JSON.stringify([file, entry, text]);
}
