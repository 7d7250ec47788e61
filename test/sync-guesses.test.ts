// A note that followed a rename on the shape alone waits for a person.
import { describe, expect, test } from "vitest";
import { PAGE, SOURCE, team } from "./team.testing.ts";

const declared = (signature, comment = "") =>
  `${comment && `/** ${comment} */\n`}export declare function ${signature};\n`;
const CONFIG = { "podstage.config.json": '{ "formats": ["markdown", "html", "json", "pod"] }' };

/** The outputs and own pages that have some words. */
function publishing(repository, words) {
  const files = { ...repository.snapshot("docs"), README: repository.read("README.md") };
  return Object.keys(files).filter(
    (path) => !/^(?:stage[12]|\.base)\//.test(path) && files[path].includes(words),
  );
}

function guessed(before, write, after) {
  const repository = team({
    [SOURCE]: before,
    ...CONFIG,
    "README.md": "# Demo\n\n<!-- podstage demo -->\n<!-- /podstage -->\n",
  });
  write(repository);
  repository.commit();
  repository.write({ [SOURCE]: after });
  return repository;
}

describe.each([
  [
    "a parameter",
    declared("save(force: boolean): void"),
    (each) => each.describe("force", "Overwrites files."),
    declared("save(dryRun: boolean): void"),
    "save(dryRun)",
    "orphan save(force)",
  ],
  [
    "a function",
    declared("seal(text: string): string"),
    (each) => each.note("seal", "Overwrites files."),
    declared("shout(text: string): string"),
    "shout",
    "orphan seal",
  ],
  [
    "a member",
    "export interface Box { size: number }",
    (each) => each.note("size", "Overwrites files."),
    "export interface Box { weight: number }",
    "Box.weight",
    "orphan Box.size",
  ],
  [
    "a member of another owner",
    "export interface A { put(a: 1): void; kept: 1 }\nexport interface B {}",
    (each) => each.note("put", "Overwrites files."),
    "export interface A { kept: 1 }\nexport interface B { put(b: 2): void; other: 1; more: 2 }",
    "B.put",
    "orphan A.put",
  ],
])("a guess at %s", (_, before, write, after, place, orphan) => {
  test("is published once it is accepted", () => {
    const repository = guessed(before, write, after);
    expect(repository.ok("build").output).toContain("1 note waits unpublished");
    expect(repository.placesOf("Overwrites files.")).toEqual([place]);
    expect(publishing(repository, "Overwrites")).toEqual([]);
    expect(repository.ok("build").output).toContain("1 note waits unpublished");

    expect(repository.ok("resolve", "--accept").output).toContain("Accepted 1 guess.");
    expect(repository.ok("build").output).not.toContain("waits");
    expect(publishing(repository, "Overwrites")).toEqual(
      expect.arrayContaining(["README", "stage3/demo.md"]),
    );
    expect(repository.errors()).not.toContain("unconfirmed-guess");
  });

  test("is an orphan once it is refused, and comes back with its subject", () => {
    const repository = guessed(before, write, after);
    repository.sync();
    expect(repository.ok("resolve", "--refuse").output).toContain("Refused 1 guess.");
    expect(repository.sync()).toContain("up to date");
    expect([repository.placesOf("Overwrites files."), repository.marks().join()]).toEqual([
      [orphan],
      expect.not.stringContaining("guess"),
    ]);
    repository.sync(before);
    expect(repository.placesOf("Overwrites files.")).toEqual([orphan.replace("orphan ", "")]);
  });
});

test("no old address, release note, terminal page or declaration tells of a guess", () => {
  const repository = guessed(
    declared("seal(text: string): string"),
    (each) => each.note("seal", "My note."),
    declared("shout(text: string): string"),
  );
  const changes = JSON.parse(repository.call("sync", "--changes", "json").stdout);
  expect(changes).toMatchObject({ added: [{ name: "shout" }], removed: [{ name: "seal" }], changed: [] });
  repository.ok("build");
  expect(publishing(repository, "seal")).toEqual([]);
  expect(repository.ok("show", "shout").output).not.toContain("My note.");
  repository.write({ "dist/index.d.ts": declared("shout(text: string): string") });
  repository.ok("inject", "dist");
  expect(repository.read("dist/index.d.ts")).not.toContain("My note.");

  repository.ok("resolve", "--accept");
  repository.ok("build");
  expect(repository.read("docs/html/demo/func-seal.html")).toContain("func-shout.html");
  repository.ok("inject", "dist");
  expect(repository.read("dist/index.d.ts")).toContain("My note.");
});

test("settling one guess leaves the others waiting, through later renames too", () => {
  const write = (each) => {
    each.describe("force", "First note.");
    each.describe("most", "Second note.");
  };
  const repository = guessed(
    declared("save(force: boolean, most: number): void"),
    write,
    declared("save(quiet: boolean, limit: number): void"),
  );
  expect(repository.ok("build").output).toContain("2 notes wait");
  repository.ok("move", "save.quiet", "save.force");
  repository.commit();
  repository.write({ [SOURCE]: declared("save(quiet: boolean, limits: number): void") });
  expect(repository.ok("build").output).toContain("1 note waits");
  expect(repository.marks()).toEqual(["parameter `limits` is guessed to be the former `most`."]);
  expect(publishing(repository, " note.")).toEqual([]);
});

test("what was hidden stays hidden while its guess waits", () => {
  const other = declared("other(): number");
  const repository = guessed(
    declared("seal(text: string): string") + other,
    (each) => each.note("seal", "- @hidden"),
    declared("shout(text: string): string") + other,
  );
  repository.ok("build");
  expect(publishing(repository, "shout")).toEqual([]);
});

test.each([
  [
    "a comment stands where there was none",
    declared("titleCase(text: string): string", "Gives each word a capital."),
  ],
  [
    "it has such a comment and a like name",
    declared("sealed(text: string): string", "Gives each word a capital."),
  ],
  ["two functions fit", declared("shout(text: string): string") + declared("whisper(text: string): string")],
])("there is no guess when %s", (_, after) => {
  const repository = guessed(
    declared("seal(text: string): string"),
    (each) => each.note("seal", "My note."),
    after,
  );
  repository.sync();
  expect(repository.placesOf("My note.")).toEqual(["orphan seal"]);
});

test("the body settles a guess that was made before it was brought up to date", () => {
  const source = (name, used) =>
    `export function save(${name}: boolean) { if (${used}) console.log("all", 1); }`;
  const repository = guessed(
    source("force", "force"),
    (each) => each.describe("force", "My note."),
    source("hard", "force"),
  );
  repository.sync();
  expect(repository.marks()).toEqual(["parameter `hard` is guessed to be the former `force`."]);
  repository.sync(source("hard", "hard"));
  expect([repository.placesOf("My note."), repository.marks()]).toEqual([["save(hard)"], []]);
  expect(repository.read(PAGE)).not.toContain("force");
});
