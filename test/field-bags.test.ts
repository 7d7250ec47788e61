// The fields of a parameter's or a result's type are listed at the function.
import { expect, test } from "vitest";
import { syncedProject } from "./check.testing.ts";

const TYPES = `
import type { Attributes } from "dep";
export interface Base { /** Seconds to wait. No more.\n * @default 5 */ timeout?: number }
export interface Options<T = string> extends Base {
  /** The input. */ input: T[];
  /** @deprecated */ old?: boolean;
  map?<T>(value: T): T;
}
export type Result = { /** The exit code. */ code: number };
export type Short = Omit<Options<1 | 2>, "old" | "map"> & Result;
export type Loop = Loop[] | undefined;
export type Id = number & { brand: 1 };
export class Engine { size = 1 }
export interface Service { start(): void; stop(): void; id: 1 }
`;

function built(source) {
  const project = syncedProject({
    "src/index.ts": TYPES + source,
    "node_modules/dep/index.d.ts": "export interface Attributes { title?: string }",
  });
  project.ok("render", "--format", "markdown,html,json,pod,man,xml");
  const { entries } = JSON.parse(project.read("docs/stage3/api.json")).modules[0];
  const bagsOf = (name) => entries.find((entry) => entry.name === name).signatures[0].bags ?? [];
  const fieldsOf = (name) =>
    bagsOf(name).flatMap((bag) => [
      ...bag.fields.map(
        ({ name, optional, type, only }) =>
          `${bag.name || "return"}.${name}${optional ? "?" : ""}: ${type}${only ? ` in ${only}` : ""}`,
      ),
      ...bag.unlisted.map((type) => `and ${type}`),
      ...(bag.alternatives ?? []).map((type) => `or ${type}`),
    ]);
  return { project, fieldsOf };
}

test("wrappers, aliases and constraints are looked through, and type arguments put in", () => {
  const { fieldsOf } = built(`
    export declare function plain(o?: Options | false): Promise<Result | undefined>;
    export declare function short(o: Partial<Short>): void;
    export declare function bound<O extends Required<Pick<Options, "old">>>(o: O): void;`);
  expect(fieldsOf("plain")).toEqual([
    "o.input: string[] in Options",
    "o.old?: boolean in Options",
    "o.map?: <T>(value: T) => T in Options",
    "o.timeout?: number in Options",
    "or false",
    "return.code: number",
  ]);
  expect(fieldsOf("short")).toEqual(["o.input?: (1 | 2)[]", "o.timeout?: number", "o.code?: number"]);
  expect(fieldsOf("bound")).toEqual(["o.old: boolean"]);
});

test("what is no bag of fields lists nothing", () => {
  const { fieldsOf } = built(`export declare function none<Result>(
    a: Engine, id: Id, b: Service, c: Loop, d: Base[], e: () => Base | undefined, h: Result,
  ): Date;`);
  expect(fieldsOf("none")).toEqual([]);
});

test("a union's fields say which variants have them, and what is not listed is named", () => {
  const { project, fieldsOf } = built(`
    export interface Good { ok: true; value: number; then?: () => void }
    export interface Bad { ok: false; then: null }
    export type Outcome = Good | Bad;
    interface Hidden { secret: 1 }
    export interface Props extends Hidden, Intl.ListFormatOptions, Attributes { own: 1 }
    export declare function run(o: Props, p: Result & Hidden): Outcome;`);
  expect(fieldsOf("run")).toEqual([
    "o.own: 1",
    "o.secret: 1",
    "and Attributes",
    "p.code: number",
    "p.secret: 1",
    "return.ok: boolean",
    "return.value: number in Good",
    "return.then?: (() => void) | null",
  ]);
  expect(project.read("docs/stage3/demo.md")).toContain("\nNot listed: the fields of `Attributes`.\n");
});

test("an alias's object types count, and variants that differ in their words give way to their base", () => {
  const { project, fieldsOf } = built(`
    export type Props = Partial<{ /** The mode. */ mode: 1; deep: { inner: 2 } }>;
    export interface State { /** Whether it ended. */ done: boolean }
    export interface Done extends State { /** True. */ done: true; /** One. */ n: 1 }
    export interface Open extends State { /** False. */ done: false; /** Two. */ n: 2 }
    export declare function use(props: Props): Done | Open;`);
  expect(fieldsOf("use")).toEqual([
    "props.mode?: 1",
    "props.deep?: { inner: 2 }",
    "return.done: boolean",
    "return.n: 1 | 2",
  ]);
  const lines = project.read("docs/stage3/demo.md").split("\n");
  expect(lines).toContain("- [`mode`](#type-props.mode) (`1`, optional): The mode.");
  expect(lines).toContain("- [`done`](#interface-state.done) (`boolean`): Whether it ended.");
  expect(lines).toContain("- [`n`](#interface-done.n) (`1 | 2`)");
});

test("every format has the fields once for all overloads, with the prose that stage2 has at the type", () => {
  const { project } = built(`
    export declare function run(o: Base): void;
    export declare function run(name: string, o: Base): void;`);
  project.edit("docs/stage2/src/index.md", "Seconds to wait.", "How long to wait.");
  project.ok("render", "--format", "markdown,html,pod,man,xml");
  expect(project.read("docs/stage3/demo.md").split("### run")[1]).toContain(
    "#### Fields of o\n\nFrom [`Base`](#interface-base):\n\n- [`timeout`](#interface-base.timeout) (`number`, default `5`): How long to wait.\n",
  );
  for (const file of [
    "html/demo/func-run.html",
    "stage3/demo.md",
    "stage3/demo.pod",
    "stage3/demo.3",
    "stage3/demo.xml",
  ]) {
    const [, after, again] = project.read(`docs/${file}`).split(/Fields of o\b/i);
    const [list] = after.split('class="entry"');
    // The site has room for a field's first paragraph. A document has its first sentence.
    expect([list.includes("How long to wait."), list.includes("No more"), again], file).toEqual([
      true,
      file.startsWith("html/"),
      undefined,
    ]);
  }
  expect(project.ok("show", "run").stdout).toContain("How long to wait.");
});

test("the checker gives the fields of a computed type, and of one that has no name", () => {
  const { project, fieldsOf } = built(`
    type Deep<T> = { [K in keyof T]?: T[K][] };
    const make = () => ({ /** How many. */ count: 1 });
    export declare function run(a: Omit<Options<1>, keyof Base | "map">, b: Deep<Result>, c: ReturnType<typeof make>): void;
    export declare function start(): { pid: number } & Result & Promise<Base>;`);
  expect(fieldsOf("run")).toEqual(["a.input: 1[]", "a.old?: boolean", "b.code?: number[]"]);
  expect(project.read("docs/stage3/demo.md")).toContain("\n- `c.count` (`number`): How many.\n");
  expect(fieldsOf("start")).toEqual(["return.code: number", "await return.timeout?: number"]);
  expect(project.read("docs/stage2/src/index.md").split("The exit code.")).toHaveLength(2);
});

test("a long list is folded on the site, after its first twelve", () => {
  const fields = Array.from({ length: 17 }, (_, index) => `f${index}: ${index}`).join("; ");
  const { project } = built(
    `export interface Many { ${fields} }\nexport declare function run(o: Many): Result;`,
  );
  const [entry] = project.read("docs/html/demo/func-run.html").split("</section>");
  const [open, folded, ...more] = entry.split('<details class="more"');
  expect([open.match(/>f\d+</g).length, folded.match(/>f\d+</g).length, more]).toEqual([12, 5, []]);
});

test("a lattice of bases with a billion paths is listed all the same", () => {
  const levels = Array.from(
    { length: 45 },
    (_, n) => `export interface L${n + 2} extends L${n + 1}, L${n} {}`,
  );
  const { fieldsOf } = built(`export interface L0 { a: 1 }\nexport interface L1 { b: 2 }\n${levels.join("\n")}
    export declare function run(o: L46): void;`);
  expect(fieldsOf("run").slice(0, 2).sort()).toEqual(["o.a: 1", "o.b: 2"]);
});
