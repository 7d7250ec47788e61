// POD, man pages and DocBook, judged by their own tools.
import { cpSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { markdown } from "../packages/markdown/src/markdown.testing.ts";
import { CLI, createProject, REPOSITORY } from "./project.testing.ts";
import { complaints, filesOf, needValidator, shownText } from "./validators.testing.ts";

/** Text that is syntax in one format or another. Each must reach the reader as it is. */
const LITERALS = [
  "=head1 Taken",
  "=cut",
  ".SH Taken",
  "'br",
  ".so other.3",
  '\\fB \\e \\" \\*(lq',
  "B<bold> E<gt> L<a|b> Z<>",
  "]]> <a> &amp; <?pi?>",
  'a-b `c` ^d ~e "f"',
  "é 日本 🙂",
];

const AWKWARD = [
  "- \n- a",
  "- - a",
  "- ```\n  code\n  ```",
  "0. a\n1. b",
  "> > a\n>\n> # b",
  "> - a",
  "#\n\n## a\n\n## a\n\n###### b\n\n###### **c** `d`",
  "**a **b** _c _d_ e_**",
  "[a|b/c](https://example.com/a|b<c>%zz#x#y) <mailto:a@example.com> [a](//example.com) [` `](tel:1)",
  "[![a](https://example.com/a.png)](https://example.com) ![](data:image/png;base64,AA)",
  "[to](#1-größe)\n\n### 1. Größe",
  '[to](#ab-c)\n\n### a/b| "c"',
  "|a|\n|-|",
  `|*|1|\n|-|-|\n||${"long ".repeat(20)}|\n|1|`,
  "a\\\n\\\n.b  \n=c",
  "```\n\n \n\ta\t\n\n\n=b\n.c  \n```",
  "```\n```",
  `${"word .dot 'tick =is ".repeat(12)}`,
  "<details><summary>a</summary>\n\nb\n\n</details>",
  "\x01\x1b[2J\x7f\u0085\uFFFE\uFDD0\u2028=a\u2028.b `\x02`\n\n```\n\x03\x0c\n```",
];

const escaped = (text) => text.replace(/[!-/:-@[-`{-~]/g, "\\$&");
const fenced = (text) => `\`\`\`\n${text}\n\`\`\``;

/** A module in which the prose stands in each kind of place. */
function moduleWith(prose, index) {
  const item = prose.replaceAll("\n", "\n  ");
  return [
    `# @module: m${index}\n\n## NAME\n\nm${index} - a\n\n${prose}`,
    `## @class: A\n\n### @method: b\n\n\`\`\`ts signature\nb(c: A): A\n\`\`\``,
    `- @param: \`c\` \`A\`\n\n  ${item}\n\n- @throws:\n\n  ${item}\n\n- @custom\n\n${prose}\n`,
  ].join("\n\n");
}

function rendered(format, files, config = {}) {
  const project = createProject({ ...files, "podstage.config.json": JSON.stringify(config) });
  const { status, output } = project.run("render", "--format", format);
  expect(status, output).not.toBe(2);
  return project;
}

describe.for([
  ["pod", "pod"],
  ["man", "3"],
  ["xml", "xml"],
])("%s", ([format, extension]) => {
  test("the validator objects to a broken file", ({ skip }) => {
    needValidator(format, skip);
    const broken = {
      pod: "=head1 A\n\n=head1 B\n\nb\n",
      man: ".TH A 3\n",
      xml: '<article xmlns="http://docbook.org/ns/docbook"/>',
    };
    expect(complaints(format, createProject({ [`a.${extension}`]: broken[format] }).root)).not.toEqual([]);
  });

  test.for(["module", "symbol"])(
    "with a page for each %s, every word is published, and nothing hidden",
    (pagePer, { skip }) => {
      needValidator(format, skip);
      const project = createProject({ "podstage.config.json": JSON.stringify({ render: { pagePer } }) });
      cpSync(join(REPOSITORY, "stage-fixtures/every-word"), project.root, { recursive: true });
      expect(project.run("render", "--format", format).status).toBe(1);
      const folder = project.path("docs/stage3");
      expect(complaints(format, folder)).toEqual([]);
      const written = Object.values(project.snapshot("docs/stage3")).join();
      const shown = filesOf(format, folder)
        .map((file) => shownText(format, folder, file))
        .join();
      const words = Object.values(project.snapshot("docs/stage2"))
        .join()
        .match(/word\d+|1\.0\.\d/g);
      // An address is not text in DocBook.
      expect(
        words.filter((word) => !(word === "word19" ? written : shown.toLowerCase()).includes(word)),
      ).toEqual([]);
      expect(written).not.toMatch(/secret|@\w|---cut|<{7}|={7}|(?:lt[;>].{0,2}){7}/);
    },
  );

  test("what looks like the format's syntax stays text", ({ skip }) => {
    needValidator(format, skip);
    const places = (text) => [
      escaped(text),
      `a\n${escaped(text)}`,
      `### ${escaped(text)}`,
      `- ${escaped(text)}`,
      `\`\` ${text} \`\``,
      fenced(text),
    ];
    const project = rendered(format, {
      "docs/stage2/a.md": `# @module: demo\n\n## DESCRIPTION\n\n${LITERALS.flatMap(places).join("\n\n")}\n`,
    });
    const folder = project.path("docs/stage3");
    expect(complaints(format, folder)).toEqual([]);
    const shown = shownText(format, folder, `demo.${extension}`);
    for (const text of LITERALS) expect(shown.split(text).length - 1, text).toBe(places(text).length);
  });

  test("awkward and random Markdown is valid in every place", ({ skip }) => {
    needValidator(format, skip);
    const texts = [...AWKWARD, ...fc.sample(markdown, { seed: 6, numRuns: 150 })];
    const files = texts.flatMap((text, index) => [
      [`docs/stage2/m${index}.md`, moduleWith(text, index)],
      [`docs/stage2/g${index}.md`, text],
    ]);
    const project = rendered(format, Object.fromEntries(files));
    expect(complaints(format, project.path("docs/stage3"))).toEqual([]);
    expect(
      Object.values(project.snapshot("docs/stage3"))
        .join()
        .replace(/\.podstage.*|[\n\t]/g, ""),
    ).not.toMatch(/[^ -~\x80-\xff]/);
  });

  test("odd names, and links to entries that a template leaves out, are valid", ({ skip }) => {
    needValidator(format, skip);
    const files = {
      "package.json": JSON.stringify({ name: "a-b", version: '1"\n.x' }),
      "docs/stage2/a.md":
        '# @module: a\n\n## @func: `f$`\n\n## @type: `f$`\n\n## @enum: E\n\n### @member: `"a/b|<c>"`\n\n## @const: 日本',
      "docs/stage2/b.md":
        '# @module: a-b\n\n## NAME\n\na-b - {@link f$}\n\n## @func: g\n\n{@link E."a/b"} {@link 日本} {@link g} {@link E}',
      "docs/stage2/c.md": "# @module: 日本",
    };
    expect(complaints(format, rendered(format, files).path("docs/stage3"))).toEqual([]);
    const bare = rendered(
      format,
      { ...files, [`theme/${format}/entry.hbs`]: "{{#p}}Only {{name}}{{/p}}" },
      { templates: "theme" },
    );
    expect(bare.read(`docs/stage3/a.${extension}`)).toContain("Only f$");
    expect(complaints(format, bare.path("docs/stage3"))).toEqual([]);
  });
});

test("a shared template serves each format that has none of its own", () => {
  const project = rendered(
    "pod,man,xml",
    {
      "docs/stage2/a.md": "# @module: demo\n\n## @func: `a<b`",
      "theme/document/entry-facts.hbs": "{{#p}}Shared {{name}}{{/p}}",
      "theme/man/entry-facts.hbs": ".PP\nOwn {{name}}\n",
    },
    { templates: "theme" },
  );
  expect(project.read("docs/stage3/demo.pod")).toContain("\n\nShared aE<lt>b\n\n");
  expect(project.read("docs/stage3/demo.xml")).toContain("<para>Shared a&lt;b</para>");
  expect(project.read("docs/stage3/demo.3")).toMatch(/\.SS "a<b"\nOwn a<b\n$/);
});

test("a man page's date comes from SOURCE_DATE_EPOCH alone", () => {
  const project = createProject({ "docs/stage2/a.md": "# @module: demo\n\n## NAME\n\ndemo - a demo" });
  const render = (SOURCE_DATE_EPOCH) =>
    project.exec(process.execPath, [CLI, "render", "--format", "man"], { env: { SOURCE_DATE_EPOCH } });
  render("");
  expect(project.read("docs/stage3/demo.3")).toMatch(
    /^\.TH "DEMO" 3 1970-01-01 "demo 1.0.0"[\s\S]*\ndemo \\- a demo\n/,
  );
  render("1000000000");
  expect(project.read("docs/stage3/demo.3")).toContain(" 3 2001-09-09 ");
  expect(render("soon")).toMatchObject({ status: 2, stderr: expect.stringContaining("SOURCE_DATE_EPOCH") });
});
