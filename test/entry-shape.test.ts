// How one entry reads: its order, its lists of fields, its overloads, and what the author can change of those.
import { expect, test } from "vitest";
import { library, PAGE } from "./shape.testing.ts";

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1)).join("\n");
const fieldsIn = (text) => text.match(/(?<=^- \[?`)[^`]+/gm);

test("the prose and the examples come before the details, and a list that restates the signature is left out", () => {
  const lib = library(`
    /** Cuts.
     * @param text - What to cut.
     * @returns The start.
     * @example
     * cut("ab"); */
    export function cut(text: string): string { return text; }
    /** Joins. */
    export function join(a: string, options: { glue: string }): string { return a; }`);
  expect(lib.section("cut").match(/^#+ .*/gm)).toEqual([
    "#### Example",
    "#### Arguments",
    "#### Return values",
  ]);
  expect(lib.section("join")).toMatch(/```\nJoins\.$/);
  expect(lib.ok("show", "join").stdout).not.toMatch(/Arguments|Return values/);
});

const FETCH = `
  export interface Options<T> { /** How often to try before it gives up. */ tries?: number; _cache?: 1; /** @internal */ secret?: 1; onRead?: (value: T) => void; /** Where. */ key: string }
  export interface Result { ok: boolean; size: number }
  export function load(first: string, options: Options<string>): Result;
  export function load(first: number, options: Options<number> & { radix?: number }): Result;
  export function load(first: boolean, options: Options<boolean>): Result;
  /** Loads. */
  export function load(first: unknown, options: unknown): Result { return { ok: true, size: 1 }; }`;

test("overloads list their shared fields once, the required first and without the private", () => {
  const section = library(FETCH).section("load");
  expect(section.match(/Fields of .*/g)).toEqual(["Fields of options", "Fields of the result"]);
  expect(fieldsIn(section)).toEqual(["key", "tries", "onRead", "ok", "size"]);
  expect(section).toContain(
    "(`((value: string) => void) | ((value: number) => void) | ((value: boolean) => void)`, optional, varies by overload)",
  );
});

test("the author can order and hide fields, the names follow a rename, and a wrong one is found", () => {
  const lib = library(FETCH);
  lib.under("## @func: load", "- @fieldOrder: onRead, options.tries\n- @hideFields: return");
  lib.build();
  expect(fieldsIn(lib.section("load"))).toEqual(["onRead", "tries", "key"]);
  expect(lib.found("wrong-layout")).toEqual([]);

  lib.edit("src/index.ts", "tries?", "attempts?");
  lib.build();
  expect(lib.read(PAGE)).toContain("- @fieldOrder: onRead, options.attempts\n");

  lib.edit(PAGE, "onRead, options.attempts\n- @hideFields: return", "onRed\n- @hideFields\n- @instance: x");
  lib.build();
  expect(lib.section("load")).toMatch(/Loads\.$/);
  expect(lib.found("wrong-layout")).toEqual([
    ["- @fieldOrder: onRed", "`load` lists no field `onRed`. Did you mean `onRead`?"],
    ["- @instance: x", "@instance does nothing here. Put it under a class or an interface."],
  ]);
});

test("a long list folds, and a member that repeats it says where it is", () => {
  const lib = library(`export interface Options { ${many(20, (n) => `/** No. ${n}. */ f${n}?: number;`)} }
    export class Client { get(options: Options): void {} put(options: Options): void {} }`);
  const [shown, folded] = lib.section("Client.get").split("<details>");
  expect([fieldsIn(shown).length, fieldsIn(folded).length]).toEqual([12, 8]);
  expect(lib.section("Client.put")).toMatch(
    /Fields of options\nAs for \[`Client.get`\]\(#class-client.get\)\.$/,
  );
});

test("a map with known keys is one line, and a link to a key leads to the map", () => {
  const lib = library(
    '/** See {@link Sizes.small}. */ export type Sizes = Partial<Record<"small" | "medium" | "large", number>>;',
  );
  expect(lib.headings(4)).toEqual(["Keys"]);
  expect(lib.markdown()).toContain("`large`, `medium`, `small`. Each is `number`, and optional.");
  expect(lib.markdown()).toContain("[`Sizes.small`](#type-sizes)");
  expect(lib.read("docs/html/demo/type-sizes.html")).toContain('id="type-sizes.small"');
});

const LADDER = `${many(10, (n) => `export function flow<${many(n, (i) => `Value${i},`)}>(${many(n, (i) => `step${i}: (value: Value${i}) => void,`)}): void;`)}
  /** Runs the steps. */ export function flow(...steps: unknown[]): void {}`;

test("a ladder of overloads shows one, and each format has the rest in a form of its own", () => {
  const lib = library(LADDER);
  lib.build("markdown,html,man,pod");
  const [open, folded, after] = lib.section("flow").split(/<\/?details>/);
  expect(open.match(/^function/gm)).toHaveLength(1);
  expect(folded.match(/^function/gm)).toHaveLength(9);
  expect(folded).toContain("<summary>9 more overloads</summary>");
  expect(after.trim()).toBe("Runs the steps.");
  const html = lib.read("docs/html/demo/func-flow.html").split('<details class="more overloads">');
  expect(html.map((part) => part.split(/<pre id="func-flow--overload-\d+"><code>/).length - 1)).toEqual([
    1, 9,
  ]);
  const pod = lib.read("docs/stage3/demo.pod").match(/^ +function flow.*/gm);
  expect(pod).toHaveLength(10);
  expect(pod.at(-1).trim()).toBe(`function flow<…>(${many(10, (n) => `step${n}`).replaceAll("\n", ", ")})`);
});

test("an overload that only describes parameters of its own stands with the others, above the examples", () => {
  const lib = library(`
    /** Runs.
     * @example
     * run("ls", []); */
    export function run(script: TemplateStringsArray): void;
    /** @param file - The program. */
    export function run(file: string, args: string[]): void;
    /** @param file - Its descriptor. */
    export function run(file: number): void;
    export function run(...all: unknown[]): void {}`);
  expect(lib.section("run").match(/run\(\w+:|^#+ .*|The program|Its descriptor/gm)).toEqual([
    "run(script:",
    "run(file:",
    "#### Example",
    "#### Arguments",
    "The program",
    "#### Overload",
    "run(file:",
    "#### Arguments",
    "Its descriptor",
  ]);
});

test("folded overloads keep all of their own prose", () => {
  const lib = library(
    `${many(5, (n) => `/** Takes ${n}.\n * @param a - The first. */ export function zip(a: ${n}): void;`)}\nexport function zip(a: number): void {}`,
  );
  const [open, folded] = lib.section("zip").split("<details>");
  expect(open).toContain("Takes 1.");
  expect(folded.match(/Takes \d/g)).toEqual(["Takes 2", "Takes 3", "Takes 4", "Takes 5"]);
  expect(folded).not.toContain("The first.");
});

test("overloads can be hidden and put in order, and stay so when the source gains one", () => {
  const lib = library(
    `${many(3, (n) => `export function pick(a: ${n}): void;`)}\n/** Picks. */ export function pick(a: number): void {}`,
  );
  lib.edit(PAGE, "- @param: `a` `2`", "- @hidden\n- @param: `a` `2`");
  lib.edit(PAGE, "- @param: `a` `3`", "- @order: 1\n- @param: `a` `3`");
  lib.edit(
    "src/index.ts",
    "export function pick(a: 1)",
    "export function pick(a: 0): void;\nexport function pick(a: 1)",
  );
  lib.build();
  expect(lib.section("pick").match(/a: \d/g)).toEqual(["a: 3", "a: 0", "a: 1"]);
  expect(lib.section("pick")).toContain("Picks.");
  expect(lib.section("pick")).not.toContain("Order");
  lib.edit(PAGE, "@order: 1", "@order: first");
  expect(lib.found("wrong-layout")).toEqual([
    ["- @order: first", "@order needs a whole number, as in `- @order: 1`."],
  ]);
});

test("the types that one function uses stand with it, and are not in the sidebar, nor are those that are not exported", () => {
  const lib = library(`
    export type Mode = "fast" | "safe";
    export interface SaveOptions { /** How. */ mode?: Mode; level?: Level }
    export interface Level { value: number }
    interface Receipt { id: string }
    export function open(level: Level): void {}
    export function save(options: SaveOptions): Receipt { return { id: "" }; }`);
  expect(lib.sidebar()).toEqual(["demo", "  Functions", "    open", "    save", "  Interfaces", "    Level"]);
  expect(lib.headings(3)).toEqual(["Level", "open", "save", "SaveOptions", "Receipt", "Mode"]);
  const page = lib.read("docs/html/demo/func-save.html");
  expect(page.match(/(?<=<section id=")[\w-]+(?=")/g)).toEqual([
    "func-save",
    "interface-save-options",
    "interface-receipt",
    "type-mode",
  ]);
  expect(page).toContain('href="#interface-save-options.mode"');
  expect(lib.searched()["SaveOptions.mode"]).toBe(
    "demo/interface-save-options.html#interface-save-options.mode",
  );
});

test("a component has a table of props with defaults, and a part that is exported too is described once", () => {
  const lib = library(`
    export interface CardProps { /** How big. */ size?: "s" | "m"; /** The heading. */ title: string }
    /** Its title. */
    export function CardTitle(props: { /** Which | level. */ level?: number }) {}
    export function Card({ size = "m" }: CardProps): JSX.Element { return {}; }
    Card.Title = CardTitle;
    declare global { namespace JSX { interface Element {} } }`);
  expect(lib.section("Card")).toContain(
    '| [`title`](#interface-card-props.title) | `string` | required | The heading. |\n| [`size`](#interface-card-props.size) | `"m" \\| "s"` | `"m"` | How big. |',
  );
  expect(lib.section("Card")).not.toMatch(/Arguments|Fields of/);
  expect(lib.section("CardTitle")).toContain("| `level` | `number` |  | Which \\| level. |");
  expect(lib.section("Card.Title")).toContain("The same as [`CardTitle`](#func_card-title).");
  expect(lib.read(PAGE).split("Its title.")).toHaveLength(2);
  expect(lib.read("docs/html/demo/func_card.html")).toContain("<th>Default</th>");
});

test("decorators show, and a repeated tag is one list", () => {
  const lib = library(`
    declare function element(options: unknown): (value: unknown, context: unknown) => void;
    declare function property(): (value: unknown, context: unknown) => void;
    /** A box.
     * @slot - The body.
     * @slot footer - Below the body.
     * @cssprop {length} [--gap=1px] - Between rows.
     * @fires close - When it shuts.
     * @todo One.
     * @todo Two. */
    @element({ tag: "x-box", template: "<p>${"long ".repeat(20)}</p>" })
    export class Box { /** The title. */ @property() title = "none"; other = 1 }`);
  expect(lib.section("Box")).toBe(
    [
      '```ts\n@element({ tag: "x-box", … })\nclass Box\n```\nA box.',
      "#### Props\n| Name | Type | Default | Description |\n| --- | --- | --- | --- |",
      '| [`title`](#class-box.title) | `string` | `"none"` | The title. |',
      "#### Slots\n- (default): The body.\n- `footer`: Below the body.",
      "#### CSS properties\n- `--gap` (`length`, default `1px`): Between rows.",
      "#### Events\n- `close`: When it shuts.",
      "#### Todo\n- One.\n- Two.",
    ].join("\n"),
  );
  expect(lib.section("Box.title")).toContain('@property()\ntitle: string = "none"');
  expect(lib.found("unknown-tag")).toEqual([]);
  lib.edit("src/index.ts", "@property() title", "title");
  lib.build();
  expect(lib.read(PAGE)).not.toContain("@property");
});

test("an entry may have several categories, a category a description, and members groups", () => {
  const lib = library(`/** Tools.
     * @module
     * @categoryDescription Text
     * These never change their input. */

    /** @category Text
     * @category Cleaning */
    export function trim(): void {}
    export class Job {
      /** @category Running */ start(): void {}
      /** @group Settings */ name(): void {}
      id = 1;
      /** @category Running */ stop(): void {}
    }`);
  expect(lib.markdown()).toMatch(
    /### Cleaning\n\n- \[`trim`.*\n\n### Text\n\nThese never change their input\.\n\n- \[`trim`/,
  );
  expect(lib.markdown()).not.toContain("CategoryDescription");
  expect(lib.headings(4)).toEqual(["Job.id", "Running", "Job.start", "Job.stop", "Settings", "Job.name"]);
  const sidebar = /<nav.*<\/nav>/s
    .exec(lib.read("docs/html/demo/class-job.html"))[0]
    .replace(/<[^>]*>|\s+/g, " ");
  expect(sidebar).toMatch(/id +Running +start +stop +Settings +name/);

  lib.edit(PAGE, "- @category: Cleaning", "- @category: Cleaning\n- @category: Mine");
  lib.edit("src/index.ts", "@category Text\n", "@category Words\n");
  lib.build();
  expect(lib.api().modules[0].groups.map(({ title }) => title)).toEqual([
    "Cleaning",
    "Mine",
    "Words",
    "Classes",
  ]);
});

test("a large module with no categories is grouped by source folder", () => {
  const files = Object.fromEntries(
    ["array", "date-time"].map((folder) => [
      `src/${folder}/all.ts`,
      many(16, (n) => `export function ${folder[0]}${n}(): void {}`),
    ]),
  );
  const lib = library(
    'export * from "./array/all"; export * from "./date-time/all"; export function loose(): void {}',
    files,
  );
  expect(lib.sidebar().filter((line) => /^ {2}\S/.test(line))).toEqual([
    "  Array",
    "  Date time",
    "  Functions",
  ]);
});
