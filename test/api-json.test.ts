import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, REPOSITORY } from "./project.testing.ts";
import { schemaErrors } from "./validators.testing.ts";

const apiOf = (project) => JSON.parse(project.read("docs/stage3/api.json"));
const moduleOf = (api, name) => api.modules.find((module) => module.name === name);
const names = (module) => module.entries.map(({ name, kind }) => `${kind} ${name}`);

test("every word is in api.json, which its schema describes in full, and nothing hidden is", () => {
  const project = createProject();
  cpSync(join(REPOSITORY, "stage-fixtures/every-word"), project.root, { recursive: true });
  expect(project.run("render", "--format", "json").status).toBe(1);
  const text = project.read("docs/stage3/api.json");
  const words = Object.values(project.snapshot("docs/stage2"))
    .join()
    .match(/word\d+|1\.0\.\d/g);
  expect(words.filter((word) => !text.includes(word))).toEqual([]);
  expect(text).not.toMatch(/secret|@\w|---cut|ts run|<{7}|={7}/);
  const api = apiOf(project);
  expect(schemaErrors(api)).toEqual([]);
  expect(schemaErrors({ ...api, modules: [{ name: "demo" }] })).not.toEqual([]);
  expect(project.read(`docs/stage3/${api.$schema}`)).toBe(
    readFileSync(join(REPOSITORY, "dist/api.schema.json"), "utf8"),
  );
  expect(api.modules[0].description).toMatch(
    /^Loose word01\.\n\n\*\*word06.* \[word09\]\(demo\.md#func-clamp\)\.[\s\S]*## USAGE/,
  );
  expect(api.guides[0].description).toContain("[word44](guides/tour.md#word45), [word46](demo.md#usage)");
});

test("an entry has its facts, and a description that holds paragraphs added by hand", () => {
  const project = createProject({
    "src/index.ts": `/**
 * Keeps a Set<number> within \`{@link bounds}\`.
 * @param value - The number.
 * @returns The result.
 * @since 2.0.1
 */
export function clamp(value: number, max = 1, ...rest: string[]): number { return value; }`,
  });
  project.ok("sync");
  project.edit("docs/stage2/src/index.md", "## @func: clamp\n", "## @func: clamp\n\nAbove.\n");
  project.edit("docs/stage2/src/index.md", "- @since: 2.0.1\n", "- @since: 2.0.1\n\nBelow.\n");
  project.ok("render", "--format", "json");
  const [module] = apiOf(project).modules;
  expect(module).toMatchObject({ name: "demo", description: "A demo" });
  expect(module.entries).toEqual([
    {
      name: "clamp",
      title: "clamp",
      kind: "function",
      url: "demo.md#func-clamp",
      import: 'import { clamp } from "demo";',
      description: "Above.\n\nKeeps a Set<number> within `{@link bounds}`.\n\nBelow.",
      since: "2.0.1",
      tags: [],
      members: [],
      signatures: [
        {
          text: "function clamp(value: number, max?: number, ...rest: string[]): number",
          description: "Keeps a Set<number> within `{@link bounds}`.\n\nBelow.",
          params: [
            { name: "value", type: "number", optional: false, description: "The number." },
            { name: "max", type: "number", optional: true, default: "1", description: "" },
            { name: "rest", type: "string[]", optional: false, rest: true, description: "" },
          ],
          returns: { type: "number", description: "The result." },
          tags: [{ name: "since", description: "2.0.1" }],
        },
      ],
    },
  ]);
});

test("an entry is listed under each module and name that exports it", () => {
  const exports = { ".": "./src/index.ts", "./angle": "./src/angle.ts", "./more": "./src/more.ts" };
  const project = createProject({
    "package.json": JSON.stringify({ name: "demo", type: "module", exports }),
    "src/angle.ts": "/** Angle helpers.\n@module */\n/** Half a turn. */\nexport const HALF = 180;",
    "src/more.ts": 'export { Metres as M, Heir } from "./index.js";',
    "src/index.ts": `export * as angle from "./angle.js";
export type Metres = number;
export function Metres(): Metres { return 1; }
export default class Kettle { /** Boils. */ boil(): void {} }
export class Heir extends Kettle {}
export { Heir as Child };`,
  });
  project.ok("build", "--format", "json");
  const api = apiOf(project);
  expect(schemaErrors(api)).toEqual([]);
  expect(api.modules.map(({ name }) => name)).toEqual(["demo", "demo/angle", "demo/more", "angle"]);
  const main = moduleOf(api, "demo");
  expect(names(main)).toEqual([
    "type Metres",
    "function Metres",
    "class Kettle",
    "class Heir",
    "class Child",
    "namespace angle",
  ]);
  expect(main.entries.filter(({ defaultExport }) => defaultExport).map(({ name }) => name)).toEqual([
    "Kettle",
  ]);
  expect(main.entries.at(-1).description).toBe("Angle helpers.");
  expect(main.entries[3].members).toMatchObject([
    { name: "boil", description: "Boils.", inheritedFrom: "Kettle" },
  ]);
  expect(names(moduleOf(api, "demo/more"))).toEqual(["type M", "function M", "class Heir"]);
  for (const name of ["angle", "demo/angle"])
    expect(moduleOf(api, name)).toMatchObject({
      description: "Angle helpers.",
      entries: [{ name: "HALF", description: "Half a turn." }],
    });
});
