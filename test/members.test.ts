// What an entry's members are, wherever they come from, and where their comments have their home.
import { expect, test } from "vitest";
import { syncedProject } from "./check.testing.ts";

const PAGE = "docs/stage2/src/index.md";

function built(source, files = {}) {
  const project = syncedProject({ "src/index.ts": source, ...files });
  const read = () => {
    project.ok("build", "--format", "markdown,json");
    const [module] = JSON.parse(project.read("docs/stage3/api.json")).modules;
    return [...module.entries, ...(module.unexported ?? [])];
  };
  const line = ({ signatures, description, only }) =>
    `${signatures.map(({ text }) => text).join("; ")}${only ? ` in ${only}` : ""}${description && ` - ${description}`}`;
  let entries = read();
  const find = (name, kind) => entries.find((entry) => entry.name === name && (!kind || entry.kind === kind));
  return {
    project,
    find,
    membersOf: (name, kind) => find(name, kind).members.map(line),
    rebuild: () => {
      entries = read();
    },
    page: () => project.read("docs/stage3/demo.md"),
  };
}

const BASE = "interface Base { /** Host name. */ host: string; /** Secret. */ key?: string }\n";

test("a class that extends a value has the comments of that value's members on its statics", () => {
  const { membersOf } = built(
    `export interface Maker { new (): object; /** Copies it. */ copy(): 1 }
    declare function make(): Maker;
    export class Made extends make() {}`,
  );
  expect(membersOf("Made")).toContain("static copy(): 1 - Copies it.");
});

test("an alias lists the members that the checker gives it", () => {
  const { membersOf, project } = built(
    `import type { Infer, object } from "schema";
    ${BASE}
    function load() { return { /** Row id. */ id: 1 } }
    declare const pet: ReturnType<typeof object<{ /** Pet name. */ name: () => string }>>;
    type Choose<T> = T extends 1 ? Base : never;
    export type Omitted = Omit<Base, "key">;
    export type Changed = Readonly<Required<Pick<Base, "key">>>;
    export type Joined = Partial<Base> & { /** Own. */ own: 1 };
    export type Lists = { [K in keyof Base]: Base[K][] };
    export type Chosen = Choose<1>;
    export type Loaded = ReturnType<typeof load>;
    export type Again = ReturnType<typeof load>;
    export type Pet = Infer<typeof pet>;`,
    {
      "node_modules/schema/index.d.ts": `export declare function object<S>(shape: S): { shape: S };
        export type Infer<T extends { shape: any }> = { [K in keyof T["shape"]]: ReturnType<T["shape"][K]> };`,
    },
  );
  expect(membersOf("Omitted")).toEqual(["host: string - Host name."]);
  expect(membersOf("Changed")).toEqual(["readonly key: string - Secret."]);
  expect(membersOf("Joined")).toEqual([
    "own: 1 - Own.",
    "host?: string - Host name.",
    "key?: string - Secret.",
  ]);
  expect(membersOf("Lists")).toEqual([
    "host: string[] - Host name.",
    "key?: (string | undefined)[] - Secret.",
  ]);
  expect(membersOf("Chosen")).toEqual(["host: string - Host name.", "key?: string - Secret."]);
  expect([membersOf("Loaded"), membersOf("Again")]).toEqual([
    ["id: number - Row id."],
    ["id: number - Row id."],
  ]);
  expect(membersOf("Pet")).toEqual(["name: string - Pet name."]);
  for (const comment of ["Host name.", "Row id.", "Pet name."])
    expect(project.read(PAGE).split(comment), comment).toHaveLength(2);
});

test("a union's members say which variants have them, and conditions on an argument are worked out", () => {
  const { membersOf, page } = built(`
    type Common<Sync> = { /** Heat. */ heat?: number; /** Limit. */ limit?: Sync extends true ? never : number };
    type Hot = Common<false>;
    type Iced = Omit<Common<false>, "heat"> & { /** Ice. */ ice: number };
    export type Options = Hot | Iced;
    export type Shape = { kind: "round"; radius: number } | { kind: "square"; side: number };`);
  expect(membersOf("Options")).toEqual([
    "heat?: number in Hot - Heat.",
    "limit?: number - Limit.",
    "ice: number in Iced - Ice.",
  ]);
  expect(membersOf("Shape")).toEqual([
    'kind: "round" | "square"',
    'radius: number in { kind: "round" }',
    'side: number in { kind: "square" }',
  ]);
  expect(page()).not.toMatch(/import .*(?:Common|Hot)|### .*Common/);
});

test("what an alias omits is not published, and coverage counts the rest", () => {
  const { page, project } = built(`${BASE}interface More { bare: 1 }
    /** Options. */ export type Options = Omit<Base, "key"> & More;`);
  expect(page()).not.toContain("Secret.");
  expect(project.run("check").stdout).toContain("(2 of 3 described)");
});

test("the comments of a type that is not exported are edited in one place, and a heir may add its own", () => {
  const { project, membersOf, rebuild, page } = built(`${BASE}
    export type A = Base; export type B = Partial<Base>;
    export declare function connect(options: Base): void;`);
  project.edit(PAGE, "Host name.", "The server's name.");
  project.edit(PAGE, "## @func: connect", "### @prop: key\n\nOnly B says this.\n\n## @func: connect");
  rebuild();
  project.ok("sync", "--check");
  expect(membersOf("A")).toEqual(["host: string - The server's name.", "key?: string - Secret."]);
  expect(membersOf("B")[1]).toBe("key?: string - Only B says this.\n\nSecret.");
  expect(page()).toMatch(
    /Fields of options[^#]*#[^#]*#interface-base.host\) \(`string`\): The server's name/,
  );
  expect(project.run("check", "--rule", "not-exported").status).toBe(0);

  project.edit("src/index.ts", "; /** Secret. */ key?: string", "");
  rebuild();
  expect(project.read("docs/stage2/_orphans/src/index.md")).toContain("Only B says this.");
});

test("types of one name in two files stay apart", () => {
  const file = (name) =>
    `interface Props { /** For ${name}. */ ${name}: 1 }\nexport declare function ${name}(props: Props): void;`;
  const { find } = built('export * from "./a.js"; export * from "./b.js";', {
    "src/a.ts": file("a"),
    "src/b.ts": file("b"),
  });
  expect(["a", "b"].map((name) => find(name).signatures[0].bags[0].fields)).toMatchObject([
    [{ description: "For a.", url: "demo.md#interface-props.a" }],
    [{ description: "For b.", url: "demo.md#interface-props--2.b" }],
  ]);
});

test("heirs add a few lines each to stage2, whether or not their base is exported", () => {
  const members = Array.from({ length: 150 }, (_, n) => `on${n}?: (target: T) => void;`).join("\n");
  const heirs = Array.from(
    { length: 50 },
    (_, n) => `export interface Tag${n} extends Base<"t${n}"> {}`,
  ).join("\n");
  for (const keyword of ["export ", ""]) {
    const { project, membersOf } = built(`${keyword}interface Base<T> {\n${members}\n}\n${heirs}`);
    expect(project.read(PAGE).split("\n").length).toBeLessThan(3000);
    expect([membersOf("Tag49").length, membersOf("Tag49")[149]]).toEqual([
      150,
      'on149?: (target: "t49") => void',
    ]);
  }
});

test("a member that moves up to a base takes its prose along, and is no change to the heir", () => {
  const { project } = built(
    "export class Base {}\nexport class Heir extends Base { /** Runs. */ run(): void {} }",
  );
  project.edit(PAGE, "Runs.", "Runs.\n\nBy hand.");
  project.write({
    "src/index.ts": "export class Base { /** Runs. */ run(): void {} }\nexport class Heir extends Base {}",
  });
  expect(project.ok("sync").stdout).toContain("1 added, 0 removed, 0 changed");
  expect(project.read(PAGE)).toMatch(/@class: Base.*By hand\..*@class: Heir/s);
});

test("a property of a callable type shows its signatures", () => {
  const { find, page } = built(`
    interface Serve<T> { /** Serves at a table. */ (table: T): void; (): void }
    export type Pour<T> = (cup: T) => T;
    declare function wipe(cloth: 1): void;
    export class Waiter { serve!: Serve<number>; pour?: Pour<2>; wipe!: typeof wipe }`);
  expect(
    find("Waiter").members.map(({ signatures, calls }) => [...signatures, ...calls].map(({ text }) => text)),
  ).toEqual([
    ["serve: Serve<number>", "(table: number): void", "(): void"],
    ["pour?: Pour<2>", "(cup: 2): 2"],
    ["wipe: typeof wipe", "(cloth: 1): void"],
  ]);
  expect(page()).toMatch(/Waiter\.serve[^#]*##### Call[^#]*Serves at a table/);
});

test("a class behind a constant shows its members, and so does an object that gathers exports", () => {
  const { membersOf } = built(
    `import * as all from "./all.js";
    export * from "./all.js";
    class Impl { /** Makes. */ constructor(n: number) {} /** Opens. */ open(): void {} /** Empty. */ static empty(): void {} }
    export const Box = Impl;
    export type Box = Impl;
    export const Built = (() => class { /** Runs. */ run(): void {} })();
    type All = typeof all;
    interface Kit extends All {}
    export const kit: Kit = all;`,
    { "src/all.ts": "/** Doubles. */ export function twice(n: number): number { return n }" },
  );
  expect(membersOf("Box", "const")).toEqual([
    "constructor(n: number) - Makes.",
    "open(): void - Opens.",
    "static empty(): void - Empty.",
  ]);
  expect(membersOf("Box", "type")).toEqual(["open(): void - Opens."]);
  expect(membersOf("Built")).toEqual(["run(): void - Runs."]);
  expect(membersOf("kit")).toEqual(["twice(n: number): number - Doubles."]);
});

test("an alias that only passes on a type of its own name is that type", () => {
  const { find, membersOf, project } = built(
    'export * from "./types.js"; export { State } from "./state.js";',
    {
      "src/types.ts":
        "/** A state. */ export type State = { open: boolean }; export type Handle = { state: State };",
      "src/state.ts":
        'import type { State as StateType } from "./types.js"; export type State = StateType; export const State = () => 1;',
    },
  );
  expect([find("State", "type").description, membersOf("State", "type")]).toEqual([
    "A state.",
    ["open: boolean"],
  ]);
  expect(project.run("check", "--rule", "unexported-type").stdout).not.toContain("State");
});

test("a type-only export cannot be imported as a value, constructed or called", () => {
  const { page, membersOf, find } = built(
    'export type { Engine } from "./a.js"; export type * from "./b.js"; export { Turbo } from "./a.js";',
    {
      "src/a.ts":
        "export class Engine { constructor(n: number) {} static of(): void {} run(): void {} } export class Turbo extends Engine {}",
      "src/b.ts": "export function helper(): void {}",
    },
  );
  expect(["Engine", "helper", "Turbo"].map((name) => find(name).typeOnly)).toEqual([true, true, undefined]);
  expect([membersOf("Engine"), membersOf("Turbo").length]).toEqual([["run(): void"], 3]);
  expect(page()).toContain('import type { helper } from "demo";');
});

test("what the package adds to the global scope or to another package is documented", () => {
  const { find, membersOf, page } = built(
    `import "other";
    export function install(): void {}
    declare global { interface Array<T> { /** The last. */ last(): T } var BUILD_ID: string; namespace App { interface Env { a: 1 } } }
    declare module "other" { interface Custom { /** Translates. */ $t(): string } }`,
    { "node_modules/other/index.d.ts": "export interface Custom { theirs: 1 }" },
  );
  expect(["Array", "BUILD_ID", "App.Env", "Custom"].map((name) => find(name).addsTo)).toEqual([
    "global",
    "global",
    "global",
    "other",
  ]);
  expect([membersOf("Array"), membersOf("Custom")]).toEqual([
    ["last(): T - The last."],
    ["$t(): string - Translates."],
  ]);
  expect(page()).toContain("Added to `other` when this package is imported.");
});

test("an interface that extends a constructor type can be constructed", () => {
  const project = syncedProject({
    "src/index.ts":
      "export type Maker<T> = abstract new (size: number) => T;\nexport interface Class extends Maker<Date> { name: string }\n",
  });
  project.ok("build", "--format", "json");
  const { members } = JSON.parse(project.read("docs/stage3/api.json")).modules[0].entries.find(
    ({ name }) => name === "Class",
  );
  expect(members.find(({ kind }) => kind === "construct").signatures[0].text).toBe(
    "new (size: number): Date",
  );
});
