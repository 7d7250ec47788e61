import { blocksOf, parsePage, readTree } from "@podstage/stage-format";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createHistory, handWordsIn } from "./history.testing.ts";
import { planSync } from "./index.ts";
import { docsOf } from "./library.testing.ts";

const RUNS = Number(process.env.PODSTAGE_PROPERTY_RUNS ?? 150 / Number(process.env.RUNS_DIVISOR ?? 1));

function withHistory(play) {
  const numbers = fc.array(fc.nat(999), { minLength: 400, maxLength: 400 });
  const property = fc.property(numbers, fc.integer({ min: 1, max: 8 }), (choices, rounds) => {
    let next = 0;
    const pick = (limit) => (limit === 0 ? 0 : choices[next++ % choices.length] % limit);
    play(createHistory(pick), pick, rounds);
  });
  fc.assert(property, { seed: 2026, numRuns: RUNS, endOnFailure: true });
}

/** Plays a random history, and calls `check` after each sync with stage2 and stage1 as they were before it. */
function everySync(check, { byHand = true } = {}) {
  withHistory((history, pick, rounds) => {
    const docs = docsOf(history.files());
    for (let round = 0; round < rounds; round += 1) {
      for (let edits = byHand ? pick(6) : 0; edits > 0; edits -= 1) history.editByHand(docs.stage2);
      for (let changes = pick(5); changes > 0; changes -= 1) history.changeSource();
      const before = { stage2: new Map(docs.stage2), fresh: docs.fresh };
      docs.sync(history.files());
      check(docs, history, before);
      if (pick(2)) docs.commit();
    }
  });
}

const isLive = (path) => !path.startsWith("_orphans/");
const content = (text) =>
  JSON.parse(
    JSON.stringify(parsePage(text, ""), (key, value) =>
      ["at", "passages"].includes(key) ? undefined : value,
    ),
  );

test("no hand-written word is lost or duplicated", () => {
  everySync((docs, history) => {
    expect(handWordsIn(docs.stage2)).toEqual([...history.handWords].sort());
  });
});

test("the facts are the source's", () => {
  const facts = (entries) =>
    entries
      .map(({ kind, name, exports, signatures, members }) => ({
        ...{ kind, name, exports, members: facts(members) },
        signatures: signatures.map(({ text, doc }) => [
          text,
          doc.fields.filter((field) => field.type).map(({ tag, name, type }) => [tag, name, type]),
        ]),
      }))
      .sort((a, b) => a.name.localeCompare(b.name));
  everySync((docs) => {
    expect([...docs.stage2.keys()].filter(isLive).sort()).toEqual([...docs.fresh.keys()].sort());
    for (const [path, text] of docs.fresh)
      expect(facts(docs.page(path).entries)).toEqual(facts(parsePage(text, path).entries));
  });
});

test("a second sync changes nothing", () => {
  everySync((docs) => {
    const plan = docs.sync();
    expect([plan.stage2, plan.base, plan.notices]).toEqual([new Map(), new Map(), []]);
  });
});

test("with no hand edits, stage2 is stage1 and the unreleased marks", () => {
  everySync(
    (docs) => {
      expect([...docs.stage2.keys()].sort()).toEqual([...docs.fresh.keys()].sort());
      for (const [path, text] of docs.fresh) {
        expect(content(docs.text(path).replaceAll("- @since: unreleased\n", ""))).toEqual(content(text));
      }
    },
    { byHand: false },
  );
});

test("an entry that the source left alone keeps its bytes, but for where its links lead", () => {
  const unlinked = (text) => text.replace(/(?<=\{@link |\]\()[^})]+/g, "");
  const entriesIn = (stage) =>
    new Map(
      [...stage]
        .filter(([path]) => isLive(path))
        .flatMap(([path, text]) => {
          const lines = text.split("\n");
          const entries = readTree(text, path).items.filter((item) => item.role === "entry");
          return entries.map((entry) => {
            const last = blocksOf(entry).at(-1);
            return [
              entry.name,
              lines
                .slice(entry.heading.found.line - 1, last.found.line - 1 + last.raw.split("\n").length)
                .join("\n"),
            ].map(unlinked);
          });
        }),
    );
  everySync((docs, _, before) => {
    const [old, now, edited, merged] = [before.fresh, docs.fresh, before.stage2, docs.stage2].map(entriesIn);
    // One that is unreleased may turn out to be the copy of an entry that goes, and then gets its prose.
    const mayBeCopy = (name) =>
      edited.get(name)?.includes("@since: unreleased") && [...old.keys()].some((each) => !now.has(each));
    for (const [name, text] of now)
      if (old.get(name) === text && !mayBeCopy(name)) expect(merged.get(name)).toBe(edited.get(name));
    for (const [path, text] of docs.fresh)
      if (before.fresh.get(path) === text)
        expect(unlinked(docs.text(path))).toBe(unlinked(before.stage2.get(path)));
  });
});

test("skipping the pages that are as the last sync left them changes no result", () => {
  let last = null;
  everySync((docs, history, before) => {
    if (last?.history === history) {
      const synced = new Set(
        [...before.stage2.keys()].filter((path) => before.stage2.get(path) === last.stage2.get(path)),
      );
      const input = {
        base: last.base,
        edited: before.stage2,
        fresh: docs.fresh,
        folders: { stage2: "stage2", base: ".base" },
        sources: { now: () => undefined, before: () => [], committed: (page) => docs.committed.get(page) },
      };
      expect(planSync({ ...input, synced })).toEqual(planSync(input));
    }
    last = { history, base: new Map(docs.base), stage2: new Map(docs.stage2) };
  });
});

test("after stage2 is set back to before a sync, the next one gives the same facts and loses nothing", () => {
  withHistory((history, pick) => {
    const docs = docsOf(history.files());
    for (let edits = pick(12); edits > 0; edits -= 1) history.editByHand(docs.stage2);
    docs.sync();
    const before = new Map(docs.stage2);
    for (let changes = pick(4); changes >= 0; changes -= 1) history.changeSource();
    const { conflicts } = docs.sync(history.files());
    const wordsIn = (stage) =>
      [...stage]
        .flatMap(([path, text]) => (isLive(path) && text.match(/\b(?:src|hand)[a-j]+\b/g)) || [])
        .sort();
    const expected = wordsIn(docs.stage2);
    docs.stage2 = before;
    docs.sync();
    // Going back to before a conflict is choosing one's own side.
    if (conflicts.length === 0) expect(wordsIn(docs.stage2)).toEqual(expected);
    expect(handWordsIn(docs.stage2)).toEqual([...history.handWords].sort());
  });
});
