import { formatPlace, livePath, SHELF } from "@podstage/model";
import { SIDES, type Side } from "@podstage/stage-format";
import { resolve } from "../operations/resolve.ts";
import type { ResolveOptions } from "../options.ts";
import type { Choices, Unsettled } from "../unsettled.ts";
import { count, escapeControls, exitCodeOf, paint, say, warnOf } from "./terminal/output.ts";
import { isInteractive, openQuestions } from "./terminal/questions.ts";

export async function runResolve(flags: ResolveOptions & Partial<Record<Side, boolean>>): Promise<number> {
  const keep = SIDES.find((side) => flags[side]);
  const asks = !keep && !flags.reviewed && isInteractive();
  const { ok, written, merged, settled, cleared, needsSync, findings } = await resolve(
    { ...flags, keep },
    asks ? ask : undefined,
  );
  if (merged > 0) say(`Merged ${count(merged, "page")} by entry.`);
  if (settled > 0) say(`Settled ${count(settled, "conflict")}.`);
  if (cleared > 0) say(`Cleared ${count(cleared, "review mark")}.`);
  for (const file of written.filter((path) => path.includes(`/${SHELF}/`)))
    say(`The text that gave way is kept in ${escapeControls(file)}.`);
  if (settled + cleared + findings.length === 0) say("There is no conflict and no review mark.");
  if (needsSync) say("Once the sources are settled too, run `podstage sync` and `git add` the docs.");
  warnOf(findings.filter(({ rule }) => rule === "package-failed"));
  for (const finding of findings.filter(({ rule }) => rule !== "package-failed"))
    say(
      escapeControls(
        `${formatPlace(finding)}: ${finding.rule === "conflict" ? "conflict" : `review ${finding.message}`}`,
      ),
    );
  if (!ok)
    say(
      "Settle conflicts with --ours (keep stage2's or this branch's text), --theirs (take the other) or --both.",
    );
  if (findings.some(({ rule }) => rule === "review-mark"))
    say("Clear review marks with --reviewed, once you have read the prose again.");
  return exitCodeOf(ok, findings);
}

/** Asks about each in turn. Answers given before the input ends still count. */
async function ask({ conflicts, reviews, orphans }: Unsettled): Promise<Choices> {
  const choices: Choices = { conflicts: [], reviews: [], moves: [] };
  const { answer, close } = openQuestions();
  let letter = "";
  for (const conflict of conflicts) {
    if (letter === "q") break;
    const [ours, theirs] =
      conflict.by === "sync" ? ["stage2", "the source"] : ["this branch", "the other branch"];
    say(`\n${paint("bold", `${escapeControls(conflict.file)}:${conflict.start + 1}`)}`);
    say(
      `${paint("green", `Ours, from ${ours}:`)}\n${escapeControls(conflict.ours.join("\n")) || "(deleted)"}`,
    );
    say(
      `${paint("cyan", `Theirs, from ${theirs}:`)}\n${escapeControls(conflict.theirs.join("\n")) || "(deleted)"}`,
    );
    letter = await answer("Keep [o]urs, [t]heirs or [b]oth, [s]kip, or [q]uit? ", "otbs");
    const side = SIDES.find((each) => each.startsWith(letter));
    if (side) choices.conflicts.push({ ...conflict, side });
  }
  for (const mark of reviews) {
    if (letter === "q") break;
    say(
      `\n${paint("bold", escapeControls(`${mark.file}:${mark.line} ${mark.entry}`))}\n${escapeControls(mark.text)}`,
    );
    letter = await answer("Is its prose still right? [y]es, [n]o, or [q]uit? ", "yn");
    if (letter === "y") choices.reviews.push(mark);
  }
  for (const { name, path, file, line, likely } of letter === "q"
    ? []
    : orphans().filter((orphan) => orphan.likely.length > 0)) {
    say(
      `\n${paint("bold", escapeControls(`${file}:${line} ${name}`))}\nThis prose has lost its subject. It may be about:`,
    );
    for (const [index, subject] of likely.entries()) say(`  [${index + 1}] ${escapeControls(subject)}`);
    letter = await answer(
      "Give it to which? A number, [s]kip, or [q]uit? ",
      `${likely.map((_, index) => index + 1).join("")}s`,
    );
    if (letter === "q") break;
    const to = likely[Number(letter) - 1];
    if (to !== undefined) choices.moves.push({ from: `${livePath(path)}:${name}`, to });
  }
  close();
  return choices;
}
