// What is reached through an exported value has that path as its name.
import { expect, test } from "vitest";
import { library, PAGE } from "./shape.testing.ts";

const KITCHEN = `
/** Heats things. */
export class Oven<Dish> {
  /** Bakes one dish. */
  bake(dish: Dish): void {}
  protected warm(): void {}
  static make(): void {}
}
interface Shortcuts { /** Boils water. */ boil(litres: number): void }
export interface Kitchen extends Shortcuts { (dish: string): void; readonly oven: Oven<"bread"> }
/** The usual kitchen. */
export declare const cook: Kitchen;
export const spare = new Oven<"cake">();
`;

test("a callable object and an instance show their members under their own names, everywhere", () => {
  const lib = library(KITCHEN, {
    "docs/stage2/guide.md": "# Guide\n\n{@link cook.oven.bake} {@link Kitchen.boil} {@link Oven.bake}\n",
  });
  expect(lib.section("cook.oven.bake")).toContain('bake(dish: "bread"): void\n```\nBakes one dish.');
  expect(lib.section("spare.bake")).toContain('bake(dish: "cake"): void');
  expect(lib.section("cook.boil")).toContain("Boils water.");
  expect(lib.markdown()).not.toMatch(/# (?:Kitchen\.boil|spare\.warm|spare\.make)/);
  expect(lib.markdown()).toContain(
    "  - [`cook.oven.bake`](#func-cook.oven.bake), [`cook.boil`](#func-cook.boil)",
  );
  expect(lib.sidebar()).toEqual(expect.arrayContaining(["      cook.oven.bake", "      spare.bake"]));
  expect(lib.searched()["cook.oven.bake"]).toBe("demo/func-cook.html#func-cook.oven.bake");
  expect(lib.markdown("guides/guide").match(/#[\w.-]+(?=\))/g)).toEqual([
    "#func-cook.oven.bake",
    "#func-cook.boil",
    "#class-oven.bake",
  ]);
  for (const name of ["cook.boil", "Kitchen.boil"])
    expect(lib.ok("show", name).stdout).toContain("Boils water.");
  expect(lib.ok("show", "cook.oven.bake").stdout).toMatch(/^cook\.oven\.bake\n/);
  expect(lib.read(PAGE).split("Bakes one dish.")).toHaveLength(2);
  expect(lib.found("broken-symbol-link")).toEqual([]);

  const cook = lib.api().modules[0].entries.find(({ name }) => name === "cook");
  expect(cook.members.map(({ name }) => name)).toEqual(["oven", "boil"]);
  expect(cook.paths.map(({ name, title }) => [name, title])).toEqual([["oven.bake", "cook.oven.bake"]]);
});

test("an edit to the type's prose reaches the value's page", () => {
  const lib = library(
    'export { Oven } from "./oven"; import { Oven } from "./oven"; export const spare = new Oven();',
    {
      "src/oven.ts": "export class Oven { /** Bakes. */ bake(): void {} }",
    },
  );
  lib.edit("docs/stage2/src/oven.md", "Bakes.", "Bakes slowly.");
  lib.build();
  expect(lib.read("docs/html/demo/const-spare.html")).toContain("Bakes slowly.");
});

test("a namespace's exports have its name before theirs", () => {
  const lib = library(
    'export * as Text from "./text"; export namespace Shape { export function area(): void {} }',
    {
      "src/text.ts": "/** Trims. */ export function trim(): void {}",
    },
  );
  expect(lib.headings(3, "demo-text")).toEqual(["Text.trim"]);
  expect(lib.markdown("demo-shape")).toContain("- [`Shape.area`](#func-area)");
  expect(Object.keys(lib.searched())).toEqual(expect.arrayContaining(["Text.trim", "Shape.area"]));
  expect(lib.sidebar().map((line) => line.trim())).toContain("Text.trim");
});

test("objects that are written in place, and parts of parts, have their whole path", () => {
  const lib = library(`
    export const shop = { /** Orders. */ orders: { /** Lists them. */ list(): string[] { return []; } } };
    /** A picture. */ function Icon(props: { name: string }) {}
    function Item(props: { label: string }) {}
    function Root(props: { open: boolean }) {}
    export const Menu = Object.assign(Root, { Item: Object.assign(Item, { Icon }) });`);
  expect(lib.section("shop.orders.list")).toContain("Lists them.");
  expect(lib.markdown().split("Lists them.")).toHaveLength(2);
  expect(lib.section("Menu.Item.Icon")).toMatch(
    /Icon\(props: \{ name: string \}\): void\n```\nA picture\.\n#+ Props/,
  );
  expect(lib.ok("show", "Menu.Item.Icon").stdout).toContain("A picture.");
});

test("a fluent or recursive type unfolds once", () => {
  const lib = library(`
    export interface Chain { /** Negates. */ readonly not: Chain; /** Ends. */ done(): Chain; readonly peer: Peer }
    export interface Peer { back: Chain; go(): void }
    export declare const must: Chain;`);
  expect(lib.headings(4).filter((title) => title.startsWith("must"))).toEqual([
    "must.not",
    "must.done",
    "must.peer",
    "must.peer.back",
    "must.peer.go",
  ]);
  expect(lib.ok("show", "must.not.not.done").stdout).toContain("Ends.");
});

test.each(["export ", ""])(
  "a type that many values share is shown once, and they link to it (%s)",
  (keyword) => {
    const values = ["a", "b", "c", "d"].map((name) => `export declare const ${name}: Rule;`).join("\n");
    const lib = library(
      `${keyword}interface Rule { /** Tests a text. */ test(text: string): boolean }\n${values}`,
    );
    expect(lib.markdown().split("Tests a text.")).toHaveLength(2);
    expect(lib.section("d")).toMatch(/Members from .*Rule.*:\*\* \[`test`\]\(#[\w-]+\.test\)/);
    expect(lib.ok("show", "d.test").stdout).toContain("Tests a text.");
  },
);

test("options keep their own names beside a constant of their type", () => {
  const lib = library(
    "export interface Options { /** Deep. */ depth: number; onEnd?(): void }\nexport declare const defaults: Options;",
  );
  expect(lib.headings(4)).toEqual(["Options.depth", "Options.onEnd"]);
  expect(lib.ok("show", "defaults.depth").stdout).toContain("Deep.");
});

test("@instance names a class's members, the inherited ones too, and the old names still lead to them", () => {
  const lib = library(`export class Base { /** Adds a route. */ get(): void {} }
    export class Server extends Base { constructor() { super(); } static of(): void {} /** Starts. */ listen(): void {} }`);
  lib.under("## @class: Server", "- @instance: app");
  lib.write({ "docs/stage2/guide.md": "# Guide\n\n{@link app.get} {@link Server.listen}\n" });
  lib.build();
  expect(lib.headings(4)).toEqual(["Base.get", "new Server", "Server.of", "app.listen", "app.get"]);
  expect(lib.section("app.get")).toContain("Adds a route.");
  expect(lib.markdown("guides/guide").match(/#[\w.-]+(?=\))/g)).toEqual([
    "#class-server.get",
    "#class-server.listen",
  ]);
  expect(lib.searched()["app.listen"]).toBe(lib.searched()["Server.listen"]);
  expect(lib.ok("show", "app.listen").stdout).toContain("Starts.");
  expect(lib.markdown()).not.toContain("Instance");

  lib.edit("src/index.ts", "class Server", "class Host");
  lib.build();
  expect(lib.headings(4)).toContain("app.listen");
});

test("another name for a class has its static members, and not those of its instances", () => {
  const lib = library(`
    export class Editor { focus(): void {} }
    export class View { static make(): void {} editor = new Editor(); draw(): void {} }
    export const Alias = View;`);
  expect(lib.headings(4).filter((title) => title.startsWith("Alias."))).toEqual(["Alias.make"]);
  expect(lib.markdown()).toContain("[`draw`](#class-view.draw)");
});
