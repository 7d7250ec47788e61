import { symlinkSync, truncateSync } from "node:fs";
import { format } from "prettier";
import { expect, test } from "vitest";
import { createProject, MANIFEST, preparedProject } from "./project.testing.ts";

const PAGE = "docs/stage2/src/index.md";
const SOURCE =
  "/**\n * Greets à la carte.\n *\n * @param name - Who it is.\n */\nexport function greet(name: string): void {}\n";
const FILES = {
  "package.json": MANIFEST,
  "tsconfig.json": '{\n  "compilerOptions": { "strict": true }\n}\n',
  "podstage.config.json": '{\n  "templates": "templates"\n}\n',
  "templates/markdown/section.hbs": "A section\nof mine\n",
  "README.md": "# Demo\n\nRead me.\n",
  "src/index.ts": SOURCE,
};

const ENCODINGS = {
  "a byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16 LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16 BE and CRLF": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le").swap16(),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "mixed line ends": (text) => Buffer.from(text.replace(/^(#.*|\{|\/\*\*)\n/gm, "$1\r\n")),
};

function built() {
  return preparedProject(FILES, ({ ok }) => ok("build"));
}

const outputOf = (project) => [project.snapshot("docs/stage3"), project.snapshot("docs/html")];

test.each(Object.keys(ENCODINGS))("files with %s give the same result, and stage2 stays that way", (name) => {
  const project = built();
  const [clean, page] = [outputOf(project), project.read(PAGE)];
  const files = Object.entries({ ...FILES, [PAGE]: page, "docs/.base/src/index.md": page });
  project.write(Object.fromEntries(files.map(([path, text]) => [path, ENCODINGS[name](text)])));
  project.ok("sync", "--check");
  project.ok("build", "--no-cache");
  expect(outputOf(project)).toEqual(clean);

  project.write({ "src/index.ts": SOURCE.replace("Who it is.", "The guest.") });
  project.ok("sync");
  expect(project.snapshot("docs/stage2")["src/index.md"]).toBe(
    ENCODINGS[name](page.replace("Who it is.", "The guest.")).toString("latin1"),
  );
});

test.each([
  ["no final newline", (text) => text.trimEnd()],
  ["trailing spaces", (text) => text.replaceAll("\n", "  \n")],
  ["tabs and other bullets", (text) => text.replace(/^- /gm, "+\t").replace(/^ {2}/gm, "\t")],
  [
    "setext headings and front matter",
    (text) => `---\ndraft: false\n---\n${text.replace(/^## (.*)/gm, "$1\n--")}`,
  ],
  ["loose tags", (text) => text.replace(/@(\w+):/g, (_, tag) => `@ ${tag.toUpperCase()} : `)],
  ["Prettier's formatting", (text) => format(text, { parser: "markdown" })],
])("stage2 with %s is up to date, renders the same and merges", async (_, change) => {
  const project = built();
  const clean = outputOf(project);
  const page = await change(project.read(PAGE));
  project.write({ [PAGE]: page });
  expect(project.ok("build").stderr).toBe("");
  expect([project.read(PAGE), ...outputOf(project)]).toEqual([page, ...clean]);

  project.write({ "src/index.ts": SOURCE.replace("Greets", "Salutes") });
  project.ok("sync");
  expect(project.read(PAGE).replace(/ +$/gm, "")).toBe(
    page.replace("Greets", "Salutes").replace(/ +$/gm, ""),
  );
});

test("paths may hold spaces and other scripts, and symlink loops end", () => {
  const project = createProject({
    "src/index.ts": 'export * from "./мои файлы/挨拶 1.js";\n',
    "src/мои файлы/挨拶 1.ts": SOURCE,
    "docs/stage2/große Tour.md": "# Tour\n",
  });
  for (const folder of ["src", "docs/stage2"]) {
    symlinkSync("..", project.path(`${folder}/up`));
    symlinkSync("self", project.path(`${folder}/self`));
  }
  project.ok("build");
  expect(project.read("docs/stage2/src/мои файлы/挨拶 1.md")).toContain("@func: greet");
  project.ok("sync", "--check");
});

test("no name leads outside the output folders", () => {
  const project = createProject({
    "package.json":
      '{ "name": "../../../escaped", "exports": { ".": "./src/index.ts", "./../../up": "./src/up.ts" } }',
    "podstage.config.json": '{ "render": { "pagePer": "symbol" } }',
    "src/index.ts":
      'const a = 1;\nexport { a as "../../../../x", a as "/tmp/y" };\nexport * as "../../.." from "./up.js";\n',
    "src/up.ts": "export const b = 2;\n",
  });
  const before = Object.keys(project.snapshot(".."));
  project.ok("build", "--no-cache");
  const added = Object.keys(project.snapshot("..")).filter((path) => !before.includes(path));
  expect(added.length).toBeGreaterThan(0);
  expect(added.filter((path) => !/^project\/docs\/(?:stage[123]|\.base|html)\//.test(path))).toEqual([]);
});

test("a page over the size limit is refused without being read", () => {
  const project = built();
  truncateSync(project.path(PAGE), 2 ** 30);
  expect(project.run("sync")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/index\.md:1:1: .*over the limit of 64 MiB/),
  });
});
