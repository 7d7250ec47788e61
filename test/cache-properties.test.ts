// Three copies of a project get the same random edits. One has the cache on the disk, one a session as under `serve`, and
// one has neither.
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import * as api from "../dist/index.js";
import { Session } from "../packages/engine/src/index.ts";
import { build } from "../packages/podstage/src/operations/build.ts";
import { createProject } from "./project.testing.ts";

// For a longer search: CACHE_SEED=7 CACHE_EDITS=300 npx vitest run test/cache-properties.test.ts
const [SEED, EDITS] = [Number(process.env.CACHE_SEED ?? 2026), Number(process.env.CACHE_EDITS ?? 40)];

/** Each `«a|b»` is a place that an edit changes from one choice to another. */
const LIBRARY = {
  "tsconfig.json": '{ "extends": "./tsconfig.base.json", "include": ["src"] }',
  "tsconfig.base.json": '{ "compilerOptions": { "strict": «true|false», "module": "preserve" } }',
  "package.json":
    '{ "name": "core", "version": "«1.0.0|1.1.0»", "description": "«A demo|A sample»", "exports": "./src/index.ts" }',
  "README.md": "# «Demo|Sample»\n\nSee {@link «read|Base|gone»}.\n",
  "src/index.ts": 'export * from "./a";\nexport * as «b|bases» from "./b";\n«|export * from "./c";»\n',
  "src/a.ts": `import { outer } from "dep";
import { inner } from "./inner";
import { Base, type Options } from "./b";
«|import { extra } from "./extra";»
/** «Reads|Reads a {@link Base}|@internal». */
export const «read|load» = () => [inner, outer][0];
/** Finds. @param «key|name» - What to find. */
export function find(«key|name»?: string, options: Options = {}) { «return key;|void 0; return key;|return [key];» }
export const limit = (most = «1|2») => «most|[most, flag]»;
/** {@inheritDoc Base} */
export class Heir «extends Base|» {}
`,
  "src/b.ts": `interface Hidden { /** «Deep|Deeper». */ depth: «number|string» }
/** «The base|The root». */
export class Base {
  /** «Its size.|@internal|@deprecated» */
  «size|length» = 1;
}
export interface Options «|extends Hidden» { /** «Loud|Quiet». */ loud?: «boolean|Hidden» }
`,
  "src/c.ts": "/** «Counts|Reads». */\nexport const count = «1|'one'»;\n",
  "src/extra.ts": "declare global { const flag: «boolean|Date» }\nexport const extra = 1;\n",
  "src/inner/index.ts": "export const inner: «number|Date» = null as never;\n",
  "docs/stage2/guide.md":
    "# «Guide|Tour»\n\n![Dot](dot.svg) {@link «find|count|Heir.size»} [b](src/«b|c».md)\n",
  "docs/stage2/dot.svg": "«<svg/>|<svg></svg>»",
};

const AT_THE_ROOT = {
  "node_modules/dep/package.json": '{ "name": "dep", "types": "«index|other».d.ts" }',
  "node_modules/dep/index.d.ts": "export const outer: «string|bigint»;\n",
  "node_modules/dep/other.d.ts": "export const outer: «symbol|RegExp»;\n",
  "podstage.config.json": `{ "templates": "«t|u»", "formats": ["markdown", «"html"|"json"|"html", "man"»],
    "render": { "title": "«One|Two»"«|, "pagePer": "symbol"» }, "check": { "rules": { "missing-section": "«off|error»" } } }`,
  "t/markdown/section.hbs": "«One|Two»\n",
  "u/html/custom.css": "«a|b» {}\n",
};

const PROJECTS = {
  "a package": { ...LIBRARY, ...AT_THE_ROOT },
  "a workspace": {
    ...Object.fromEntries(Object.entries(LIBRARY).map(([path, text]) => [`packages/core/${path}`, text])),
    ...AT_THE_ROOT,
    "package.json": '{ "private": true, "workspaces": ["packages/*"] }',
    "packages/view/package.json":
      '{ "name": "view", "exports": "./src/index.ts", "private": «false|false|true», "dependencies": { "core": "*" } }',
    "packages/view/src/index.ts": `import { Heir, find } from "core";
«export { Heir };|export { find };|»
/** Draws a {@link «Heir|Base|count»}. */
export class View extends Heir { found = find(); }
`,
  },
};

/** A template that is there for one edit only. */
const BROKEN = "t/markdown/entry.hbs";
const CHOICE = /«([^»]*)»/g;

/** Gives the first files, and a function from three numbers to the next edit. */
function editorOf(templates) {
  const places = Object.entries(templates).flatMap(([path, text]) =>
    [...text.matchAll(CHOICE)].map(({ index }) => ({ path, index, turns: 0 })),
  );
  const textOf = (path) =>
    templates[path].replace(CHOICE, (_, choices, index) => {
      const { turns } = places.find((place) => place.path === path && place.index === index);
      return choices.split("|")[turns % choices.split("|").length];
    });
  const edits = [
    ...Array(6).fill((pick) => {
      const place = pick(places);
      place.turns++;
      return { [place.path]: textOf(place.path) };
    }),
    ...Array(2).fill((pick, files) => {
      const path = pick(Object.keys(files).filter((each) => /stage2\/.*\.md$/.test(each)));
      const words = pick([
        "Typed.",
        "See {@link find}.",
        "See {@link lost}.",
        "The the end.",
        "Takes `kye`.",
      ]);
      return { [path]: files[path].replace(pick([/\n```\n/, /^## DESCRIPTION\n/m, /$/]), `$&\n${words}\n`) };
    }),
    // Deletes a file, which may be an output. One of the project's own comes back with its next edit.
    (pick, files) => ({
      [pick(Object.keys(files).filter((each) => /(?:src\/[ce]|docs\/|README|\.hbs)/.test(each)))]: null,
    }),
    () => ({ [BROKEN]: "{{#if}" }),
    // Renames a source, and leaves its importers as they are.
    (pick, files) => {
      const path = pick(Object.keys(files).filter((each) => /src\/(?:inner|c)(?:\/index)?\.ts$/.test(each)));
      const other = path.replace(/(\/index)?\.ts$/, (_, index) => (index ? ".ts" : "/index.ts"));
      return { [path]: null, [other]: files[path] };
    },
  ];
  return {
    first: Object.fromEntries(Object.keys(templates).map((path) => [path, textOf(path)])),
    next(numbers, files) {
      const pick = (list) => list[numbers.pop() % list.length];
      return { [BROKEN]: null, ...pick(edits)(pick, files) };
    },
  };
}

const outcomeOf = (running) => running.catch(({ name, message }) => ({ name, message }));

test.each(Object.keys(PROJECTS))("after each random edit to %s, the caches change nothing", async (name) => {
  const { first, next } = editorOf(PROJECTS[name]);
  const [cold, cached, served] = [createProject(first), createProject(first), createProject(first)];
  const session = new Session({ cache: false, watches: true });
  vi.stubEnv("PODSTAGE_CACHE_DIR", cached.cache);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    session.stopCompiler();
  });
  const numbers = fc.array(fc.noBias(fc.nat(9999)), { minLength: 6, maxLength: 6 });
  let built = 0;
  for (const [index, random] of fc.sample(numbers, { seed: SEED, numRuns: EDITS }).entries()) {
    // A command that only looks leaves the cache ahead of the stages.
    const [command, options] = [[api.check], [api.sync, { check: true }], [api.check], []][random.pop() % 4];
    const edit = index === 0 ? {} : next(random, cold.snapshot());
    const label = `edit ${index}: ${JSON.stringify(edit)}`;
    for (const project of [cold, cached, served]) project.write(edit);
    const inBoth = async (run, more) => {
      const expected = await outcomeOf(run({ ...more, cwd: cold.root, cache: false }));
      expect(await outcomeOf(run({ ...more, cwd: cached.root })), label).toEqual(expected);
      return expected;
    };
    if (command) await inBoth(command, options);
    const expected = await inBoth(api.build);
    expect(await outcomeOf(build({ cwd: served.root }, session)), label).toEqual(expected);
    session.memo.save();
    for (const project of [cached, served]) expect(project.snapshot(), label).toEqual(cold.snapshot());
    if (expected.render?.written.length > 0) built++;
  }
  expect(built).toBeGreaterThan(EDITS / 3);
});
