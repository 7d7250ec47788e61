// Random histories on two branches, merged by real git and then by `podstage resolve`.
import fc from "fast-check";
import { expect, test } from "vitest";
import { createHistory, handWordsIn } from "../packages/syncer/src/history.testing.ts";
import { docsOf } from "../packages/syncer/src/library.testing.ts";
import { createProject } from "./project.testing.ts";

const RUNS = Number(process.env.PODSTAGE_PROPERTY_RUNS ?? 20);
const FOLDERS = { stage2: "docs/stage2", base: "docs/.base" };

function play(numbers, sourceIsOurs) {
  let next = 0;
  const pick = (limit) => (limit === 0 ? 0 : numbers[next++ % numbers.length] % limit);
  const history = createHistory(pick);
  const docs = docsOf(history.files());
  const project = createProject();
  project.initGit();
  const save = () => {
    project.write({ docs: null });
    for (const [stage, folder] of Object.entries(FOLDERS))
      for (const [path, text] of docs[stage]) project.write({ [`${folder}/${path}`]: text });
    project.git("add", "--all");
    project.git("commit", "--allow-empty", "--message=Change");
  };
  const load = () => {
    for (const [stage, folder] of Object.entries(FOLDERS))
      docs[stage] = new Map(Object.entries(project.snapshot(folder)));
  };
  const write = (most) => {
    for (let edits = pick(most); edits > 0; edits -= 1) history.editByHand(docs.stage2);
    docs.sync();
  };
  write(6);
  save();
  project.git("checkout", "-b", "writer");
  write(8);
  save();
  project.git("checkout", "-b", "coder", "main");
  load();
  write(4);
  for (let changes = pick(5); changes >= 0; changes -= 1) history.changeSource();
  docs.sync(history.files());
  save();

  if (!sourceIsOurs) project.git("checkout", "writer");
  if (project.exec("git", ["merge", "--no-edit", sourceIsOurs ? "writer" : "coder"]).status !== 0)
    project.run("resolve", "--both");
  load();
  expect(docs.sync().conflicts.filter(({ message }) => message.includes("git"))).toEqual([]);
  expect(handWordsIn(docs.stage2)).toEqual([...history.handWords].sort());
  for (const [path, text] of docs.fresh) expect(signaturesIn(docs.text(path))).toEqual(signaturesIn(text));
  expect(docs.sync().stage2).toEqual(new Map());
}

const signaturesIn = (text) => (text.match(/(?<=```ts signature\n).*/g) ?? []).sort();

test("a merge loses and doubles no hand-written word, and ends with the source's facts", () => {
  const numbers = fc.array(fc.nat(999), { minLength: 300, maxLength: 300 });
  fc.assert(fc.property(numbers, fc.boolean(), play), { seed: 2026, numRuns: RUNS, endOnFailure: true });
}, 600_000);
