// What a package ships is documented, or else it is counted and named.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { installPackages } from "../scripts/libraries.ts";
import { manifest, published } from "./facts.testing.ts";

test("ambient names and `declare global` get a page of their own", () => {
  const { project, page, referencesOf, expectTrue } = published({
    "package.json": manifest({ exports: "./src/index.d.ts" }),
    "src/index.d.ts": `/// <reference path="./more.d.ts" />
declare module "demo" { export function start(mode: Mode): void; global { var BUILD: string } }
/** Makes a spark. */ declare function $spark(mode: Mode): void;
declare namespace $spark { /** A dim one. */ function dim(): void }`,
    "src/more.d.ts": "interface Mode { /** How hot. */ heat: number }",
    "src/unused.d.ts": "declare const TESTING: boolean;",
  });
  expect(
    page("demo-globals")
      .match(/(?<=^### ).*/gm)
      .slice(-4),
  ).toEqual(["BUILD", "\\$spark", "\\$spark.dim", "Mode"]);
  expect(page("demo-globals")).not.toMatch(/TESTING|import /);
  expect(referencesOf("start")).toEqual({ Mode: "demo-globals.md#interface-mode" });
  expect(project.read("docs/stage3/index.md")).toContain("[Globals](./demo-globals.md)");
  expect(project.run("check").stdout).toContain("(3 of 5 described)");
  expectTrue();
});

test("an export that cannot be read is named, and counts against the coverage", () => {
  const { project, output } = published(`/** Runs. */ export function run(): void {}
    export { lost } from "./gone.js";
    export * from "absent";`);
  expect(output).toMatch(/`lost`, so it is not documented.*cannot find "absent", so its exports/s);
  expect(project.run("check").stdout).toContain("Coverage: 33.3% (1 of 3 described, 2 exports not read).");
});

test("what only an internal `export *` passes on is not published", () => {
  const { modules } = published({
    "src/index.ts":
      '/** @internal */\nexport * from "./a.js";\nexport * from "./b.js";\nexport { asked } from "./a.js";',
    "src/a.ts": "export const secret = 1, asked = 2;",
    "src/b.ts": 'export const open = 1;\n/** @hidden */ export * from "./c.js";',
    "src/c.ts": "export const deeper = 1;",
  });
  expect(modules()[0].entries.map(({ name }) => name)).toEqual(["asked", "open"]);
});

test("a default is found wherever the parameter is taken apart before it can change", () => {
  const { fieldsOf, find } = published(`
    export interface Props { a?: number; b?: number }
    export function body(props?: Props) { "use memo"; const { a = 1, ...rest } = props ?? {}; const { b = 2 } = rest as Props; }
    export function changed(props: Props) { props = { a: 5, ...props }; const { a = 1 } = props; }
    export function over(props: Props): void;
    export function over(props: Props, n: 1): void;
    export function over(props: Props) { const { b = 3 } = props; }
    export function mark(): void {}; mark.strict = true;`);
  expect(fieldsOf("body")).toEqual(["props.a: number = 1", "props.b: number = 2"]);
  expect(fieldsOf("changed")).toEqual(["props.a: number", "props.b: number"]);
  expect(fieldsOf("over")).toContain("props.b: number = 3");
  expect(find("mark/strict")).toBeDefined();
});

test("a Vue component that is a setup function shows its props and events", () => {
  const { project, build, page } = published("export {};");
  symlinkSync(
    join(installPackages(["vue@3.5.48"]), "node_modules"),
    project.path("node_modules"),
    "junction",
  );
  project.write({
    "src/index.ts": `import { defineComponent } from "vue";
    export interface DialProps { /** The largest value. */ top?: number }
    export const Dial = defineComponent((props: DialProps) => () => null, {
      emits: { turnEnd: (angle: number) => true },
    });`,
  });
  build();
  expect(page()).toMatch(/### Dial\n.*\| \[`top`\].* \| `number` \|.*\| The largest value\. \|/s);
  expect(page()).toMatch(/#### Events\n\n- \[?`turnEnd`.*angle: number/);
});

test("comments are read as people write them", () => {
  const { find, textsOf } = published({
    "package.json": manifest({ exports: "./src/index.js" }),
    "src/index.js": `/**
 * Brews.
 * \`\`\`js
   brew({
     cups: 2,
     milk: 0,
   })
   \`\`\`
 * @param {Kettle#Spout} spout Where from.
 * @returns {Array<module:tea/pot~Cup>} The cups.
 * @jsxImportSource preact
 */
export function brew(spout) {}
/**
 Steps:
 * boil
 * pour
 */
export function steps() {}`,
  });
  expect(find("brew")).toMatchObject({
    description: "Brews.\n```js\nbrew({\n  cups: 2,\n  milk: 0,\n})\n```",
    tags: [],
  });
  expect(textsOf("brew")).toEqual(["function brew(spout: Kettle.Spout): Array<Cup>"]);
  expect(find("steps").description).toBe("Steps:\n* boil\n* pour");
});

test("the types for an older compiler do not stand in for a package's own", () => {
  const { modules } = published({
    "package.json": manifest({ exports: { "types@<5.4": "./outdated.d.ts", default: "./dist/index.js" } }),
    "outdated.d.ts": "export declare const upgrade: never;",
    "dist/index.js": "export const size = 1;",
    "dist/index.d.ts": "export declare const size: Size;\nexport type Size = number;",
  });
  expect(
    modules()[0]
      .entries.map(({ name }) => name)
      .sort(),
  ).toEqual(["Size", "size"]);
});
