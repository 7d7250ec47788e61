// A tag is about the overload that carries it, in a comment or in stage2.
import { expect, test } from "vitest";
import { published } from "./facts.testing.ts";

const PAGE = "docs/stage2/src/index.md";
const tagsOf = ({ signatures }) =>
  signatures.map(({ tags = [], deprecated }) =>
    [...(deprecated === undefined ? [] : ["deprecated"]), ...tags.map(({ name }) => name)].join(),
  );

test("an overload's tags are its own, and the implementation's are about all", () => {
  const { find, page } = published(`
    /** Pours. */ export function pour(cup: 1): void;
    /** Pours on. @deprecated Pass a cup. */ export function pour(cup: 2): void;
    /** Pours on. @deprecated Pass a cup. */ export function pour(cup: 3): void;
    /** Pours more.
     * @beta
     * @since 2.0.0 */ export function pour(cup: 4): void;
    export function pour(cup: 5): void;
    /** @internal */ export function pour(cup: 6): void;
    export function pour(): void {}
    export function stir(a: 1): void;
    export function stir(a: 2): void;
    /** Stirs.
     * @deprecated Shake it.
     * @since 1.0.0 */ export function stir(): void {}`);
  expect(tagsOf(find("pour"))).toEqual(["", "deprecated", "deprecated", "beta,since", ""]);
  expect(find("pour").signatures[2].description).toBe("Pours on.");
  expect(find("pour")).toMatchObject({ tags: [] });
  expect(find("pour").since).toBeUndefined();
  expect(page()).toMatch(/cup: 4\): void\n```\n\n\*\*Status: beta\.\*\*/);
  expect(page().match(/Status: beta|Pours more/g)).toHaveLength(2);
  expect(find("stir")).toMatchObject({ deprecated: "Shake it.", since: "1.0.0" });
});

test("what is said of a result stays with the overloads that it is true of", () => {
  const { find } = published(`
    interface Mend {
      /** Prepares it. */ (by: 1): (text: string) => string;
      (text: string, by: 1): string;
      /** @internal */ (): void;
    }
    /** Mends.
     * @returns The mended text. */ export declare const mend: Mend;
    /** Counts.
     * @returns How many. */ export function count(a: 1): number;
    export function count(a: 2): number;
    export function count(a: 3): string;
    export function count(): any {}`);
  const resultsOf = (name) => find(name).signatures.map(({ returns }) => returns.description);
  expect([resultsOf("mend"), resultsOf("count")]).toEqual([
    ["", "The mended text."],
    ["How many.", "How many.", ""],
  ]);
});

test("`@hidden` hides the overload that it stands under, or above them all the entry", () => {
  const { project, build, textsOf, find, page } = published(`
    /** Sleeps. */ export function nap(ms: number): void;
    export function nap(until: Date): void;
    export function nap(): void {}`);
  project.edit(PAGE, "Sleeps.\n\n", "Sleeps.\n\n- @hidden\n");
  build();
  expect([textsOf("nap"), find("nap").description]).toEqual([["function nap(until: Date): void"], "Sleeps."]);
  expect(page()).not.toContain("ms");
  project.edit(PAGE, "@func: nap\n", "@func: nap\n\n- @hidden\n");
  build();
  expect(find("nap")).toBeUndefined();
});

test("a hidden function stays hidden when it gains an overload", () => {
  const { project, build, find } = published("/** Sleeps. */ export declare function nap(ms: number): void;");
  project.edit(PAGE, "Sleeps.\n\n", "Sleeps.\n\n- @hidden\n");
  project.write({
    "src/index.ts": `${project.read("src/index.ts")}\nexport declare function nap(until: Date): void;`,
  });
  build();
  expect(find("nap")).toBeUndefined();
});

test("siblings with nearly the same comment keep their own prose when both are deprecated", () => {
  const source = (tag) =>
    Object.entries({ first: "the item", firstIndex: "the index of the item" })
      .map(
        ([
          name,
          result,
        ]) => `/** Gives ${result} that passes a test, going through a list from its start, and stops there. ${tag} */
        export function ${name}(list: string[], test: (item: string) => boolean): void {}`,
      )
      .join("\n");
  const { project, find, build } = published(source(""));
  project.edit(
    "docs/stage2/src/index.md",
    "## @func: firstIndex\n",
    "## @func: firstIndex\n\nCounts from zero.\n",
  );
  project.write({ "src/index.ts": source("\n * @deprecated Use a loop.") });
  expect(build().output).not.toContain("renamed");
  expect(find("firstIndex").description).toContain("Counts from zero.");
});
