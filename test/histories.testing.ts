// Generated histories of a library whose docs have notes, an outline and a README with regions. Each step has numbers of
// its own, so a history that fails shrinks to the steps that matter.
import fc from "fast-check";
import { fillRegions } from "../packages/renderer/src/index.ts";
import { inputOf } from "../packages/renderer/src/render.testing.ts";
import { createHistory } from "../packages/syncer/src/history.testing.ts";
import { docsOf } from "../packages/syncer/src/library.testing.ts";

const numbers = (length) =>
  fc.noShrink(fc.noBias(fc.array(fc.nat(9999), { minLength: length, maxLength: length })));

export const histories = fc.record({
  library: numbers(60),
  edits: fc.noBias(fc.array(numbers(12), { maxLength: 12, size: "max" })),
  rounds: fc.noBias(
    fc.array(
      fc.record({ changes: fc.array(numbers(24), { minLength: 1, maxLength: 4 }), commits: fc.boolean() }),
      {
        minLength: 1,
        maxLength: 8,
      },
    ),
  ),
});

/** Gives the docs once they are written and committed, and the source before and after each round. */
export function begin({ library, edits, rounds }, options = {}) {
  let [choices, next] = [library, 0];
  const pick = (limit) => (limit === 0 ? 0 : choices[next++ % choices.length] % limit);
  const withChoices = (each, act) => {
    [choices, next] = [each, 0];
    return act();
  };
  const history = createHistory(pick, options);
  const first = history.files();
  const docs = docsOf(first);
  const readme = history.readme();
  const edit = () => {
    const kind = pick(8);
    if (kind === 0) docs.stage2.set("_outline.md", history.outline());
    else if (kind > 1) history.editByHand(docs.stage2);
    return kind === 1;
  };
  // Definitions come last, so that they are at the foot.
  for (const each of edits.filter((each) => withChoices(each, edit)))
    withChoices(each.slice(1), () => history.defineLink(docs.stage2));
  docs.sync();
  docs.commit();
  const sources = rounds.map(({ changes }) => {
    for (const each of changes) withChoices(each, history.changeSource);
    return history.files();
  });
  return { docs, first, sources, readme };
}

/** Gives stage2 and the README before a history, and after its source has gone back to the first. */
export async function thereAndBack(history) {
  const { docs, first, sources, readme } = begin(history);
  const before = new Map(docs.stage2).set("README", await filled(readme, docs));
  let page = before.get("README");
  for (const [index, source] of [...sources, first].entries()) {
    docs.sync(source);
    page = await filled(page, docs);
    if (history.rounds[index]?.commits) docs.commit();
  }
  return { before, after: new Map(docs.stage2).set("README", page) };
}

/** Gives the live pages after one sync of the last source, and after a sync of each with no commit in between. */
export function atOnceAndInSteps(history) {
  const [atOnce, inSteps] = [-1, 0].map((first) => {
    const { docs, sources } = begin(history, { staysInPlace: true });
    for (const source of sources.slice(first)) docs.sync(source);
    return new Map([...docs.stage2].filter(([path]) => !path.startsWith("_orphans/")));
  });
  return { atOnce, inSteps };
}

async function filled(text, { stage2 }) {
  const pages = Object.fromEntries([...stage2].filter(([path]) => !path.startsWith("_orphans/")));
  const { texts } = await fillRegions(inputOf(pages), [{ path: "README.md", text }]);
  return texts.get("README.md") ?? text;
}
