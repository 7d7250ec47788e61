// Two branches, through real git, with the merge driver and without.
import { describe, expect, test } from "vitest";
import { CUT, PAGE, SOURCE, team } from "./team.testing.ts";

const KEEP = "export const keep = 1;\n";
const APART = `\n${"// A line.\n".repeat(6)}`;

describe.each([
  ["with the driver", true],
  ["without it", false],
])("%s", (_, hasDriver) => {
  function merged(source, theirs, ours) {
    const repository = team(source);
    repository.ok("init");
    if (!hasDriver) repository.git("config", "--remove-section", "merge.podstage");
    repository.commit();
    repository.branches(
      () => theirs(repository),
      () => ours(repository),
    );
    if (repository.merge() !== 0) {
      expect(hasDriver, repository.git("status", "--short")).toBe(false);
      repository.ok("resolve");
    }
    repository.sync();
    return repository;
  }

  test("a note follows a function that the other branch renamed and moved", () => {
    const split = CUT.replace("cut", "split").replace("Cuts", "Splits");
    const repository = merged(
      CUT + KEEP,
      ({ write }) => write({ [SOURCE]: `export * from "./b.js";\n${KEEP}`, "src/b.ts": split }),
      ({ note }) => note("cut", "My note."),
    );
    expect([repository.placesOf("My note."), repository.placesOf("a text into")]).toEqual([
      ["split"],
      ["split"],
    ]);
    expect(repository.read("docs/stage2/src/b.md")).toContain("Splits a text");
  });

  test("a changed comment and a sentence that was added to it both stay", () => {
    const repository = merged(
      CUT,
      ({ edit }) => edit(SOURCE, "pieces", "parts"),
      ({ edit }) => edit(PAGE, "pieces.", "pieces. It is quick."),
    );
    expect(repository.read(PAGE)).toContain("\nCuts a text into parts. It is quick.\n");
  });

  test("a description follows a parameter that the other branch renamed", () => {
    const repository = merged(
      CUT,
      ({ write }) => write({ [SOURCE]: CUT.replaceAll("mark", "sep") }),
      (each) => each.describe("mark", "My note."),
    );
    expect(repository.placesOf("My note.")).toEqual(["cut(sep)"]);
    expect(repository.exists("docs/stage2/_orphans")).toBe(false);
  });

  test("orphans of one file from both branches stand once", () => {
    const [one, two] = ["export const one = 1;", "export const two = 2;"];
    const drop = (name, code) => (repository) => {
      repository.note(name, `Words on ${name}.`);
      repository.edit(SOURCE, code, "");
    };
    const repository = merged(one + APART + KEEP + APART + two, drop("one", one), drop("two", two));
    expect(repository.placesOf("Words on").sort()).toEqual(["orphan one", "orphan two"]);
  });
});

function disagreeing(attributes = "") {
  const repository = team({ [SOURCE]: CUT, ".gitattributes": attributes });
  const reword = (words) => () => repository.edit(PAGE, "Cuts a text into pieces.", words);
  repository.branches(reword("Their words."), reword("Our words.\n\nTitle\n=======\n\nMore of ours."));
  return repository;
}

test.each([["merge"], ["rebase"]])(
  "in a %s, --ours keeps this branch's text and shelves the other",
  (command) => {
    const repository = disagreeing();
    expect(repository.exec("git", [command, "theirs"]).status).toBe(1);
    repository.ok("resolve", "--ours");
    expect(["Our words.", "More of ours.", "Their words."].map(repository.placesOf)).toEqual([
      ["cut"],
      ["cut"],
      ["shelf"],
    ]);
  },
);

test("markers that a heading's underline makes unclear are refused where git no longer has the versions", () => {
  const repository = disagreeing();
  repository.merge();
  repository.git("add", "--all");
  const marked = repository.read(PAGE);
  expect(repository.run("resolve", "--ours")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("by hand"),
  });
  expect(repository.read(PAGE)).toBe(marked);
});

test("longer markers are a conflict too", () => {
  const repository = disagreeing("*.md conflict-marker-size=32\n");
  repository.merge();
  expect(repository.sync({}, 1)).toContain("git left a merge conflict");
  repository.ok("resolve", "--theirs");
  expect(repository.read(PAGE)).not.toMatch(/<{7}|>{7}/);
});

test("where podstage is not installed, the driver leaves git's markers", () => {
  const repository = disagreeing();
  repository.ok("init");
  repository.write({ node_modules: null });
  expect(repository.exec("git", ["merge", "theirs"], { env: { npm_config_offline: "true" } }).status).toBe(1);
  expect(repository.read(PAGE)).toMatch(/<{7} ours\nOur words.*Their words/s);
});

test.each([["check"], ["sync"]])("the %s hook lets no note be left in an untracked page", (mode) => {
  const repository = team(CUT + KEEP);
  repository.ok("init", "--hook", mode);
  repository.note("cut", "My note.");
  repository.commit();
  repository.sync(KEEP);
  const { status, output } = repository.exec("git", ["commit", "--all", "--message=Drop"]);
  if (mode === "check")
    expect([status, output]).toEqual([1, expect.stringContaining("git does not track it")]);
  else expect(repository.git("show", "HEAD:docs/stage2/_orphans/src/index.md")).toContain("My note.");
});

describe.each([
  [["merge", "--no-edit", "-X", "theirs", "theirs"], "Their"],
  [["merge", "-m", "Not -X theirs", "-Xours", "theirs"], "Our"],
  [["pull", "--no-rebase", "--no-edit", "--strategy-option=theirs", ".", "theirs"], "Their"],
  [["-c", "branch.ours.mergeOptions=-X theirs", "merge", "--no-edit", "theirs"], "Their"],
  [["cherry-pick", "-X", "theirs", "theirs"], "Their"],
  // In a rebase, git's "theirs" is the branch that is being moved.
  [["rebase", "-X", "theirs", "theirs"], "Our"],
  [["rebase", "-X", "ours", "theirs"], "Their"],
])("git %j", (args, side) => {
  test(`takes the words and the facts of the side "${side}", and what only the other added`, () => {
    const repository = team(CUT + APART + KEEP);
    repository.ok("init");
    repository.commit();
    const change = (name) => () => {
      repository.edit(SOURCE, "mark: string", `mark: "${name}"`);
      repository.edit(PAGE, "Cuts a text into pieces.", `${name} words.`);
      if (name !== side) repository.note("keep", "Only here.");
    };
    repository.branches(change("Their"), change("Our"));
    const { status, output } = repository.exec("git", args);
    expect(status, output).toBe(0);
    expect(new Set(repository.read(PAGE).match(/(?<!@review.*)(?:Their|Our)/g))).toEqual(new Set([side]));
    expect(repository.placesOf("Only here.")).toEqual(["keep"]);
    repository.ok("sync", "--check");
  });
});

test("the driver that 0.2.0 defined follows -X too", () => {
  const repository = disagreeing("*.md merge=podstage\n");
  repository.git("config", "merge.podstage.driver", "npx --no-install podstage merge-driver %O %A %B %P");
  repository.git("merge", "--no-edit", "-X", "theirs", "theirs");
  expect(["Their words.", "Our words."].map(repository.placesOf)).toEqual([["cut"], []]);
});

test("-X in a commit's message favours no side", () => {
  const repository = disagreeing();
  repository.ok("init");
  expect(repository.exec("git", ["merge", "-m", "-Xtheirs", "theirs"]).status).toBe(1);
});

test("a rebase that is continued still favours its side", () => {
  const repository = team();
  repository.ok("init");
  repository.commit();
  repository.branches(
    () => repository.edit(PAGE, "Cuts a text into pieces.", "Their words."),
    () => {
      repository.edit(PAGE, "Cuts a text into pieces.", "Our words.");
      repository.write({ "notes.txt": "" });
    },
  );
  repository.git(
    "-c",
    "sequence.editor=sed -i.old 1s/^/break\\\\n/",
    "rebase",
    "--interactive",
    "-X",
    "ours",
    "theirs",
  );
  repository.git("rebase", "--continue");
  expect(["Their words.", "Our words."].map(repository.placesOf)).toEqual([["cut"], []]);
});

describe.each(["check", "sync"])("with the %s hook, facts that are stale only together", (mode) => {
  function diverged() {
    const repository = team({ [SOURCE]: 'export * from "./a.js";\n', "src/a.ts": "export const a = 1;\n" });
    repository.ok("init", "--hook", mode);
    repository.commit();
    repository.branches(
      () => repository.edit("src/a.ts", "1", "'one'"),
      () =>
        repository.write({
          [SOURCE]: 'import { a } from "./a.js";\nexport * from "./a.js";\nexport const b = [a];\n',
        }),
    );
    return repository;
  }

  test.each([
    [["merge", "--no-edit", "theirs"], 1, "merge"],
    [["pull", "--no-rebase", "--no-edit", ".", "theirs"], 1, "merge"],
    [["rebase", "theirs"], 0, "rebase"],
    [["pull", "--rebase", ".", "theirs"], 0, "rebase"],
    [["cherry-pick", "theirs"], 0, "commit"],
  ])("get one line from git %j, whose command works", (args, status, what) => {
    const repository = diverged();
    const result = repository.exec("git", args);
    expect([result.status, result.output.match(/The docs.*|.*(?:API|stage2).*/g)]).toEqual([
      status,
      [
        `The docs are out of date after this ${what}. In ${repository.root}, run: npx podstage sync --staged && git commit`,
      ],
    ]);
    repository.ok("sync", "--staged");
    repository.git("commit", "--message=Sync");
    expect(repository.git("show", `HEAD:${PAGE}`)).toContain("const b: string[]");
    expect(repository.git("status", "--short")).toBe("");
  });
});

test("a rebase, a revert and an amended commit that leave the docs in step get no word", () => {
  const repository = team();
  repository.ok("init", "--hook");
  repository.commit();
  repository.branches(
    () => repository.write({ "notes.txt": "" }),
    () => repository.note("cut", "My note."),
  );
  for (const args of [
    ["rebase", "theirs"],
    ["commit", "--amend", "--no-edit"],
    ["revert", "--no-edit", "HEAD"],
  ])
    expect(repository.exec("git", args)).toMatchObject({
      status: 0,
      output: expect.not.stringMatching(/podstage|stage2:/),
    });
});
