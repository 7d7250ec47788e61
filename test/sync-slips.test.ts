// What people and their tools do to stage2 between two syncs.
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { CUT, PAGE, SOURCE, team } from "./team.testing.ts";

const JOIN =
  "/** Joins the pieces. */\nexport function join(pieces: string[]): string {\n  return pieces.join();\n}\n";
const PRETTIER = fileURLToPath(new URL("../node_modules/prettier/bin/prettier.cjs", import.meta.url));

test.each([
  ["## @fnuc: join", "@fnuc is no heading tag"],
  ["## func: join", "this is not read as a heading with a tag"],
  ["## join", "this is not read as a heading with a tag"],
])("the heading %j is an error, and the page is left alone", (heading, cause) => {
  const repository = team(CUT + JOIN);
  repository.edit(PAGE, "## @func: join", heading);
  const before = repository.snapshot("docs/stage2");
  const line = repository.read(PAGE).split("\n").indexOf(heading) + 1;
  const output = repository.sync(CUT.replace("pieces", "parts") + JOIN, 1);
  expect(output).toContain(`${PAGE}:${line}`);
  expect(output).toContain(`${cause}. Did you mean \`## @func: join\`?`);
  expect(repository.snapshot("docs/stage2")).toEqual(before);
});

test("an entry that is pasted into a guide keeps its note, and the message says what a guide can do", () => {
  const repository = team(CUT + JOIN);
  repository.note("join", "My note.");
  const [page, entry] = repository.read(PAGE).split(/(?=^## @func: join)/m);
  repository.write({ [PAGE]: page, "docs/stage2/guide.md": `# Guide\n\nMy words.\n\n${entry}` });
  expect(repository.sync()).toContain("{@link join}");
  expect(repository.read(PAGE)).toContain("My note.");
  expect(repository.read("docs/stage2/guide.md").trim()).toBe("# Guide\n\nMy words.");
  expect(repository.exists("docs/stage2/_orphans")).toBe(false);
  expect(repository.sync()).toContain("up to date");
});

test.each([
  ["a getter", "get size() { return 1; }"],
  ["a property", "size = 1;"],
])("the note on a method's result goes to %s", (_, member) => {
  const before = "export class Box { size() { return 1; } }";
  const repository = team(before);
  repository.edit(PAGE, "- @return: `number`\n", "- @return: `number`\n\n  My note.\n");
  const written = repository.read(PAGE);
  repository.sync(`export class Box { ${member} }`);
  expect(repository.placesOf("My note.")).toEqual(["Box.size"]);
  repository.sync(before);
  expect(repository.read(PAGE)).toBe(written);
});

test("an old name that comes back with another body takes no note", () => {
  const seal = (body) =>
    `export const other = 1;\nexport function seal(text: string): string { return ${body}; }`;
  const repository = team(seal("btoa(text).padEnd(64, '=')"));
  repository.note("seal", "My note.");
  repository.commit();
  repository.sync("export const other = 1;");
  repository.commit();
  repository.write({ [SOURCE]: seal("text.toUpperCase().concat('!', '?')") });
  repository.git("add", "--all");
  expect(repository.sync()).toContain("podstage move seal seal");
  expect(repository.placesOf("My note.")).toEqual(["orphan seal"]);
});

test("a link whose definition is at the foot of its page works after a move", () => {
  const repository = team(CUT + JOIN);
  repository.note("cut", "See the [spec].");
  repository.write({ [PAGE]: `${repository.read(PAGE)}\n[spec]: https://example.com/spec\n` });
  repository.sync({ [SOURCE]: `export * from "./cut.js";\n${JOIN}`, "src/cut.ts": CUT });
  repository.ok("render");
  expect(repository.read("docs/html/demo/func-cut.html")).toContain('href="https://example.com/spec"');
  expect(repository.read("docs/stage3/demo.md")).not.toContain("<!-- Sync");
});

test.each(["--no-semi", "--semi"])(
  "Prettier with %s leaves the docs in step, and brackets that matter still count",
  (flag) => {
    const example = "/**\n * @example\n * ```ts\n * const n = (1 * 2) + 3;\n * ```\n */\n";
    const source = (type) =>
      `${example}export const list = [1];\nexport type Item = typeof list[number];\nexport type Both = ${type};\n`;
    const repository = team(source("{ a: 1 } & { b: 1 } | null"));
    const before = repository.read(PAGE);
    expect(repository.exec(process.execPath, [PRETTIER, flag, "--write", "docs"]).status).toBe(0);
    expect(repository.read(PAGE)).not.toBe(before);
    repository.ok("sync", "--check");
    repository.sync(source("{ a: 1 } & ({ b: 1 } | null)"));
    expect(repository.read(PAGE)).toContain("& ({ b: 1 } | null)");
  },
);
