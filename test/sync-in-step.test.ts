// stage2, the base and the source get out of step, or a person types where a fact belongs.
import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { CUT, PAGE, SOURCE, team } from "./team.testing.ts";

const DEPRECATED = CUT.replace("pieces.", "parts.\n * @deprecated Use paste.");

describe("stage2 behind the base", () => {
  test("gets the source's change again, until a person puts the old words back a second time", () => {
    const repository = team();
    repository.sync(DEPRECATED);
    const synced = repository.read(PAGE);
    repository.git("restore", "docs/stage2");
    expect(repository.run("sync", "--check").status).toBe(1);
    expect(repository.sync()).toContain("applied again");
    expect(repository.read(PAGE)).toBe(synced);
    repository.git("restore", "docs/stage2");
    repository.sync();
    expect(repository.read(PAGE)).toContain("into pieces");
  });

  test("is seen in an older buffer that has a new note, and in a module's own prose", () => {
    const repository = team(`/** Old tools.\n * @module */\n\n${CUT}`);
    repository.sync(`/** New tools.\n * @module */\n\n${DEPRECATED}`);
    repository.git("restore", "docs/stage2");
    repository.note("cut", "My note.");
    repository.sync();
    expect(repository.read(PAGE)).toMatch(/New tools\..*My note\..*into parts.*@deprecated/s);
  });

  test("is not assumed when a person rewrites a comment that the source has just gained", () => {
    const repository = team(CUT.replace(/.*\n/, ""));
    repository.sync(CUT);
    repository.edit(PAGE, "Cuts a text into pieces.", "Quite other words.");
    expect(repository.sync()).toContain("up to date");
  });
});

test("a base that was left out of a commit gives a conflict, and one that is missing a notice", () => {
  const repository = team();
  repository.sync(CUT.replace("pieces.", "pieces. The limit is 10."));
  repository.git("restore", "docs/.base");
  repository.sync(CUT.replace("pieces.", "pieces. The limit is 20."), 1);
  repository.ok("resolve", "--theirs");
  expect(repository.read(PAGE)).toContain("pieces. The limit is 20.\n");
  expect(repository.sync({ "docs/.base": null })).toContain("the base is missing");
});

test("a note that was copied into the source stays when the source drops it", () => {
  const repository = team();
  repository.note("cut", "It never throws.");
  repository.sync(CUT.replace("pieces.", "pieces. It never throws."));
  expect(repository.placesOf("It never throws.")).toEqual(["cut"]);
  repository.note("cut", "Another note.");
  repository.sync(CUT.replace("pieces.", "parts."));
  expect(repository.placesOf("It never throws.")).toEqual(["cut"]);
});

test.each([
  ["string[]\n```", "string[] // my words\n```", "shelf"],
  ["@func: cut", "@func: cut and my words", "shelf"],
  [
    "- @return: `string[]`",
    '- @return: `string[]`\n\n```ts signature\ncut("my words", " ");\n\ncut("", "");\n```',
    "cut",
  ],
  ["- @return: `string[]`", "- @return: `null` if my words are none", "cut"],
  ["- @param: `mark` `string`", "- @parm: `mark` `string` my words", "cut(mark)"],
  ["- @return", "- @parm: `mark` my words\n- @return", "cut(mark)"],
])("words typed over %j are kept", (from, to, place) => {
  const repository = team();
  repository.edit(PAGE, from, to);
  repository.sync();
  expect(repository.placesOf("my words")).toEqual([place]);
  expect(
    repository
      .read(PAGE)
      .match(/^- @\w+.*/gm)
      .slice(1),
  ).toEqual(["- @param: `text` `string`", "- @param: `mark` `string`", "- @return: `string[]`"]);
  if (to.includes("`null`")) expect(repository.read(PAGE)).toContain("`null` if my words");
});

test("an entry that is pasted twice and edited in the copy stands once", () => {
  const repository = team();
  repository.note("cut", "My note.");
  const text = repository.read(PAGE);
  repository.write({
    [PAGE]: `${text}\n${text.slice(text.indexOf("## @func")).replace("a text", "a long text")}`,
  });
  repository.sync();
  expect(repository.read(PAGE)).toBe(text.replace("a text", "a long text"));
});

describe("a passing state", () => {
  test("leaves the tree clean, base and all", () => {
    const files = {
      [SOURCE]: `export * from "./box.js";\n${CUT}`,
      "src/box.ts":
        "/** A box.\n *\n * Drop me. */\nexport class Box { put(item: 1) {} }\nexport const ONE = 1;\n",
    };
    const repository = team(files);
    repository.note("cut", "Use `mark` with {@link cut}.");
    repository.edit(PAGE, "Cuts a", "Divides a");
    repository.note("put", "My note.", "docs/stage2/src/box.md");
    repository.edit("docs/stage2/src/box.md", "\nDrop me.\n", "");
    repository.commit();
    repository.sync(CUT.replaceAll("mark", "sep").replace("Cuts", "Splits").replace("cut", "split"), 1);
    repository.sync(files);
    expect(repository.git("status", "--short")).toBe("");
  });

  test("ends its conflict, also after other edits", () => {
    const repository = team();
    repository.edit(PAGE, "Cuts a", "Divides a");
    repository.sync(CUT.replace("Cuts", "Splits"), 1);
    repository.note("cut", "My note.");
    repository.sync(CUT);
    expect(repository.read(PAGE)).toContain("My note.\n\nDivides a text into pieces.\n\n- @param");
  });

  test("makes no orphan of a stamped version, which comes back", () => {
    const repository = team("export const a = 1;\n");
    repository.sync(`export const a = 1;\n${CUT}`);
    repository.git("tag", "v1.0.0");
    expect(repository.ok("release").stderr).toContain("already has the tag v1.0.0");
    repository.sync("export const a = 1;\n");
    expect(repository.exists("docs/stage2/_orphans")).toBe(false);
    repository.sync(`export const a = 1;\n${CUT.replace("pieces", "parts")}`);
    expect(repository.placesOf("@since: 1.0.0")).toEqual(["cut"]);
  });
});

describe("review marks", () => {
  const library = (change = (text) => text) =>
    change(`export interface Box { size: number }
      export class Shelf<T> { put(box: Box, label: T): T { return label; } }
      export type Unit = "in" | "ft";
      export interface Options { /** @default 1000 */ delay?: number }
      export function wait(ms: number) {}`);
  function noted() {
    const repository = team(library());
    for (const name of ["Shelf", "put", "Unit", "delay", "wait"]) repository.note(name, "My note.");
    return repository;
  }

  test("are not set for a change that cannot make prose false", () => {
    const repository = noted();
    repository.sync(
      library((text) =>
        text
          .replaceAll("Box", "Crate")
          .replaceAll(/\bT\b/g, "Item")
          .replace("class", "abstract class")
          .replace('"in" | "ft"', '"ft" | "in"'),
      ),
    );
    expect(repository.marks()).toEqual([]);
  });

  test("are one an entry, measured from what was last reviewed", () => {
    const repository = noted();
    repository.sync(
      library((text) => text.replace("1000", "30000").replace("ms: number", "ms: string, why: 1")),
    );
    expect(repository.marks()).toEqual([
      "its default was `1000` and is now `30000`.",
      "the type of `ms` was `number` and is now `string`; parameter `why` was added.",
    ]);
    repository.note("wait", "Another note.");
    repository.sync(library((text) => text.replace("ms: number", "ms: number | Date")));
    expect(repository.marks()).toEqual(["the type of `ms` gained `Date`."]);
    repository.sync(library());
    expect(repository.marks()).toEqual([]);
  });
});

test("Prettier without semicolons may go over the docs", async () => {
  const repository = team(
    CUT.replace("pieces.", "pieces:\n * ```ts\n * cut('a', ',').map(x => x);\n * ```\n"),
  );
  for (const path of [PAGE, "docs/.base/src/index.md"])
    repository.write({ [path]: await format(repository.read(path), { parser: "markdown", semi: false }) });
  repository.ok("sync", "--check");
});
