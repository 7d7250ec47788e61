import { type Finding, formatPlace, livePath, mentionsGuess, SHELF } from "@podstage/model";
import { SIDES, type Side } from "@podstage/stage-format";
import { resolve } from "../operations/resolve.ts";
import type { ResolveOptions } from "../options.ts";
import { type Choices, plainReviews, type Unsettled } from "../unsettled.ts";
import { count, escapeControls, exitCodeOf, paint, say, warnOf } from "./terminal/output.ts";
import { isInteractive, openQuestions } from "./terminal/questions.ts";

export async function runResolve(
  flags: ResolveOptions & Partial<Record<Side | "accept" | "refuse", boolean>>,
): Promise<number> {
  const keep = SIDES.find((side) => flags[side]);
  const verdict = flags.accept ? "accept" : flags.refuse ? "refuse" : undefined;
  const asks = !keep && !verdict && !flags.reviewed && isInteractive();
  const { ok, written, merged, settled, cleared, guesses, needsSync, findings } = await resolve(
    { ...flags, keep, guesses: verdict },
    asks ? ask : undefined,
  );
  if (merged > 0) say(`Merged ${count(merged, "page")} by entry.`);
  if (settled > 0) say(`Settled ${count(settled, "conflict")}.`);
  if (guesses > 0)
    say(
      `${asks ? "Settled" : verdict === "refuse" ? "Refused" : "Accepted"} ${count(guesses, "guess", "guesses")}.`,
    );
  if (cleared > 0 && (asks || flags.reviewed)) say(`Cleared ${count(cleared, "review mark")}.`);
  for (const file of written.filter((path) => path.includes(`/${SHELF}/`)))
    say(`The text that gave way is kept in ${escapeControls(file)}.`);
  if (settled + cleared + guesses + findings.length === 0) say("There is no conflict and no review mark.");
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
  const marks = findings.filter(({ rule }) => rule === "review-mark");
  const isGuess = ({ message }: Finding): boolean => mentionsGuess(message);
  if (marks.some(isGuess)) say("Publish guessed notes with --accept, or make them orphans with --refuse.");
  if (!marks.every(isGuess)) say("Clear review marks with --reviewed, once you have read the prose again.");
  return exitCodeOf(ok, findings);
}

/** Asks about each in turn. Answers given before the input ends still count. */
async function ask(unsettled: Unsettled): Promise<Choices> {
  const { conflicts, guesses, orphans } = unsettled;
  const choices: Choices = { conflicts: [], accepted: [], reviews: [], moves: [] };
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
  for (const guess of guesses) {
    if (letter === "q") break;
    const { file, line, entry, parameter, former, name } = guess;
    say(`\n${paint("bold", escapeControls(`${file}:${line} ${entry}${parameter ? `.${parameter}` : ""}`))}`);
    say(`Its note was written on ${escapeControls(former)}, and is not published.`);
    letter = await answer("Is it about this? [a]ccept, [r]efuse, [s]kip, or [q]uit? ", "ars");
    if (letter === "a") choices.accepted.push(guess);
    if (letter === "r") choices.moves.push({ from: name });
  }
  for (const mark of plainReviews(unsettled)) {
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
