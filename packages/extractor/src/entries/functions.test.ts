import { expect, test } from "vitest";
import {
  byName,
  descriptionsOf,
  entriesOf,
  extractFrom,
  fieldsOf,
  textsOf,
  withoutOrigins,
} from "../project.testing.ts";

test("every kind of parameter", () => {
  const { all, early } = entriesOf(`
    export function all<const T extends object = {}>(this: Date, a: T, b?: string, c = 2, d = { k: 'v' }, ...e: T[]) {}
    export function early(first = "x", second: number) {}`);
  expect(fieldsOf(all)).toEqual([
    "typeParam T: object = {}",
    "param this: Date",
    "param a: T",
    "param b?: string",
    "param c?: number = 2",
    'param d?: { k: string } = { k: "v" }',
    "param d.k: string",
    "param ...e: T[]",
    "return: void",
  ]);
  expect(textsOf(early)).toEqual(["function early(first: string | undefined, second: number): void"]);
});

test("return types and predicates are inferred", () => {
  const entries = entriesOf(`
    export const isText = (x: unknown) => typeof x === "string";
    export async function load(n: number) { return [n]; }
    export function check(x: unknown): asserts x is Date {}`);
  expect(textsOf(...Object.values(entries))).toEqual([
    "function isText(x: unknown): x is string",
    "function load(n: number): Promise<number[]>",
    "function check(x: unknown): asserts x is Date",
  ]);
});

test("an inferred union with a conditional type that may come to `any` is read to its end", () => {
  const { box } = entriesOf(`
    type Result<F, Otherwise> = F extends () => infer R ? R : Otherwise;
    export type Operand<T> = T | (() => T);
    export const box = <F extends () => any>(value: Operand<Result<F, { none: true }>>) => [value];`);
  expect(fieldsOf(box)).toContain("return: Operand<Result<F, { none: true }>>[]");
});

test("a function and an arrow constant give the same page, whatever their bodies and formatting", () => {
  const comment = "/**\n * Adds.\n * @param a - first\n */";
  const pages = [
    `${comment}\nexport function add(a: 'x' | { 'b': 1 }, c = [1,2,]): number { return 1 }`,
    `\n\n${comment}\nexport const add = (\n  a:\n  | "x"\n  | ({ b: 1; }),\n  c = [1, 2],\n): number => 2;`,
  ].map((source) => withoutOrigins(extractFrom(source).pages));
  expect(pages[1]).toEqual(pages[0]);
});

test("any constant that can be called is a function", () => {
  const entries = entriesOf(`
    type Mapper<T> = (value: T) => T;
    /** Original. @param n - a number */
    function original(n: number) { return n; }
    export const typed: Mapper<string> = (value) => value;
    export const alias = original;
    export const extended = Object.assign(original, { /** How many. */ count: 1 });
    export let changeable = original;`);
  expect(textsOf(...Object.values(entries))).toEqual([
    "function typed(value: string): string",
    "function alias(n: number): number",
    "function extended(n: number): number",
    "let changeable: (n: number) => number",
  ]);
  expect(descriptionsOf(entries.alias)).toEqual(["Original."]);
  expect(fieldsOf(entries.alias)).toContain("param n: number - a number");
  expect(descriptionsOf(byName(entries.extended.members).count)).toEqual(["How many."]);
});

test("a comment that overloads repeat stands once, and a later parameter still gets its text", () => {
  const { repeated, later } = entriesOf(`
    /** Maps. */
    export declare const repeated: {
      /** Maps. */
      (f: 1): 1;
      /** Maps. */
      (self: 2, f: 1): 1;
    };
    /** Later. @param b - second */
    export declare const later: { (a: 1): 1; (a: 1, b: 2): 1; (a: 1, b: 2, c: 3): 1 };`);
  expect([repeated.doc.description, ...descriptionsOf(repeated)]).toEqual(["", "Maps.", ""]);
  expect([fieldsOf(later, 1)[1], fieldsOf(later, 2)[1]]).toEqual(["param b: 2 - second", "param b: 2"]);
});

test("an implementation's comment is about all overloads", () => {
  const { plain, mixed } = entriesOf(`
    export function plain(a: 1): 1;
    export function plain(a: 2): 2;
    /** Whole. */
    export function plain(a: any) { return a; }
    export function mixed(a: 1): 1;
    /** @deprecated Old. */
    export function mixed(a: 2): 2;
    /** @internal */
    export function mixed(a: 3): 3;
    /** Whole. */
    export function mixed(a: any) { return a; }`);
  expect([plain.doc.description, ...descriptionsOf(plain)]).toEqual(["", "Whole.", ""]);
  expect([mixed.doc.description, ...descriptionsOf(mixed)]).toEqual(["Whole.", "", ""]);
  expect(fieldsOf(mixed, 1)).toContain("deprecated - Old.");
});

test("fields of options objects have their comments and defaults", () => {
  const { inline, named, result } = entriesOf(`
    interface Options { depth?: number; name: string; other: 1 }
    export function inline({ a = 1 }: { /** An a. */ a?: number; b: { /** @default true */ c?: boolean } }) {}
    /** @param given - all @param given.name - who */
    export function named({ depth = 2 }: Options) {}
    export function result() { return { /** The size. */ size: 1 }; }`);
  expect(fieldsOf(inline).slice(1, -1)).toEqual([
    "param options.a?: number = 1 - An a.",
    "param options.b: { c?: boolean }",
    "param options.b.c?: boolean = true",
  ]);
  expect(fieldsOf(named).slice(0, -1)).toEqual([
    "param given: Options - all",
    "param given.name: string - who",
    "param given.depth?: number = 2",
  ]);
  expect(fieldsOf(result)[1]).toBe("field return.size: number - The size.");
});

test("a tag for a parameter that is not there is reported, and its text kept", () => {
  const { pages, warnings } = extractFrom(
    "/** Does. @param gone - was here */\nexport function f(here: 1) {}",
  );
  expect(warnings).toMatchObject([{ rule: "stray-param", file: "src/index.ts", line: 2 }]);
  expect(pages[0].entries[0].signatures[0].doc.notes).toBe("- `gone`: was here");
});

test("an implementation's comment is held to its own parameters, and gives its text to the overloads' in their places", () => {
  const overloads = (tag, own) => `export function f(count: number): void;
export function f(config: { a: 1 }): void;
/** @param ${tag} - How often. */
export function f(${own}) {}`;
  const { pages, warnings } = extractFrom(overloads("either", "either: unknown"));
  const texts = pages[0].entries[0].signatures.map(({ doc }) => [doc.fields[0].text, doc.notes]);
  expect([texts, warnings]).toEqual([
    [
      ["How often.", ""],
      ["How often.", ""],
    ],
    [],
  ]);
  for (const own of ["_times: unknown", "...all: unknown[]"])
    expect(extractFrom(overloads("times", own)).warnings).toEqual([]);
  expect(extractFrom(overloads("gone", "either: unknown")).warnings).toMatchObject([
    { rule: "stray-param", line: 4 },
  ]);
});

test("two spaces that break a line of prose stay, and other trailing spaces go", () => {
  const { f } = entriesOf(
    "/**\n * One  \n * two.  \n * @param a - Three  \n * four. \n * @since 1.0.0  \n * @example\n * f(1);  \n * f(2);\n */\nexport function f(a: 1) {}",
  );
  const [{ doc }] = f.signatures;
  expect([doc.description, doc.fields[0].text, doc.fields.at(-1).text]).toEqual([
    "One  \ntwo.",
    "Three  \nfour.",
    "1.0.0",
  ]);
  expect(doc.notes).toContain("f(1);\nf(2);");
});

test("the origin tells where a signature is, what it throws and which of its types are not exported", () => {
  const { risky } = entriesOf(`interface Secret {}
export interface Open {}
export function risky<T>(a: Secret, b: Open, c: T, d: Date) {
  try { throw new TypeError(); } catch (error) { throw error; }
  const later = () => { throw new SyntaxError(); };
  if (a) throw new RangeError();
}`);
  expect(risky.signatures[0].origin).toEqual({
    file: "src/index.ts",
    line: 3,
    column: 1,
    throws: ["", "RangeError"],
    unexported: ["Secret"],
  });
});
