import { readFileSync } from "node:fs";
import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { parsePage, printPage } from "./index.ts";

const manual = readFileSync(new URL("../../../docs/stage-format.md", import.meta.url), "utf8");
const sample = /^````+md\n([\s\S]*?)^````+$/m.exec(manual)[1];
const content = (text) =>
  JSON.parse(
    JSON.stringify(parsePage(text, "a.md"), (key, value) =>
      ["at", "passages"].includes(key) ? undefined : value,
    ),
  );
const entry = (text) => parsePage(`# @module: m\n\n## @func: f\n\n${text}`, "a.md").entries[0];
const SIGNATURE = "```ts signature\nfunction f(): void\n```\n\n";

describe("the manual's sample", () => {
  test("gives its facts and prose", () => {
    const page = content(sample);
    expect(page).toMatchObject({
      kind: "module",
      source: "src/index.ts",
      scopes: [{ from: "bounds", name: "" }],
      problems: [],
    });
    expect(page.sections.map((section) => section.title)).toEqual(["NAME", "SYNOPSIS", "DESCRIPTION"]);
    expect(page.entries[0].exports).toEqual([{ from: "bounds", name: "clamp" }]);
    expect(page.entries[0].signatures[0].doc).toEqual({
      description: "Keeps a number within bounds.",
      fields: [
        { tag: "param", name: "value", type: "number", text: "The number to limit." },
        { tag: "param", name: "max", type: "number", optional: true, default: "1", text: "" },
        { tag: "return", type: "number", text: "" },
        { tag: "throws", text: "`RangeError` when `max` is negative." },
        { tag: "since", text: "2.0.1" },
      ],
      notes: "### Rounding\n\nLonger notes, sub-headings, tables and examples.",
    });
    expect(page.entries[1].members[0]).toMatchObject({ kind: "method", name: "of", static: true });
  });

  test("prints back unchanged", () => {
    expect(printPage(parsePage(sample, "a.md"))).toBe(sample);
  });

  test.each([
    ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["no final newline", (text) => text.trimEnd()],
    ["other bullets", (text) => text.replace(/^- @/gm, "* @")],
    ["wide bullets", (text) => text.replace(/^- @/gm, "-   @").replace("  The number", "    The number")],
    ["a tab for an indent", (text) => text.replace("  The number", "\tThe number")],
    ["setext headings", (text) => text.replace(/^## (.*)$/gm, "$1\n---").replace(/^# (.*)$/gm, "$1\n===")],
    ["closed headings", (text) => text.replace(/^## (.*)$/gm, "## $1 ##")],
    ["front matter", (text) => `---\ntitle: Bounds\n---\n\n${text}`],
    [
      "other case and spacing",
      (text) => text.replace("@func: ", "@FUNC :  ").replaceAll("@param:", "@Param :"),
    ],
    ["trailing spaces", (text) => text.replace(/^(#+ @.*|- @.*|```.*|)$/gm, "$1  ")],
    ["Prettier", (text) => format(text, { parser: "markdown" })],
  ])("reads the same with %s", async (_, change) => {
    expect(content(await change(sample))).toEqual(content(sample));
  });
});

test("prose may stand under the heading and between fields", () => {
  const { doc, signatures } = entry(
    `Above.\n\n${SIGNATURE}- @since: 1\n\nBetween.\n\n- @see: x\n- plain item\n`,
  );
  expect(doc.description).toBe("Above.");
  expect(signatures[0].doc.notes).toBe("Between.\n\n- plain item");
  expect(signatures[0].doc.passages.map(({ line }) => line)).toEqual([13, 16]);
});

test("a field's prose has its position", () => {
  const [inline, below] = entry("- @param: `a` `T` - Inline.\n- @param: `b` `T`\n\n  Below.\n").doc.fields;
  expect(inline.passages).toMatchObject([{ text: "Inline.", line: 5, column: 21 }]);
  expect(below.passages).toMatchObject([{ text: "Below.", line: 8, column: 3 }]);
});

test("an untagged heading in the middle of an entry does not cut it", () => {
  const { doc } = entry(`${SIGNATURE}## Why\n\nBecause.\n\n- @return: \`void\`\n`).signatures[0];
  expect(doc.description).toBe("## Why\n\nBecause.");
  expect(doc.fields).toHaveLength(1);
});

test("a plain fence that declares the entry is its signature only when none is marked", () => {
  const plain = "```ts\nfunction f(a: 1): void\n```\n\n";
  expect(entry(plain).signatures.map(({ text }) => text)).toEqual(["function f(a: 1): void"]);
  expect(entry(plain + SIGNATURE).signatures.map(({ text }) => text)).toEqual(["function f(): void"]);
});

test("an unclosed fence is reported and swallows no other entry", () => {
  const page = parsePage(`## @func: f\n\n\`\`\`ts\nopen\n\n## @func: g\n\n${SIGNATURE}`, "a.md");
  expect(page.entries.map(({ name }) => name)).toEqual(["f", "g"]);
  expect(page.problems).toMatchObject([{ kind: "unclosed-fence", line: 3 }]);
});

test("a mistyped heading tag is reported and kept", () => {
  const page = parsePage("# @module: m\n\n## @fnuc: f\n\nWords.\n", "a.md");
  expect(page.problems).toMatchObject([{ kind: "unknown-tag", tag: "fnuc", line: 3 }]);
  expect(page.sections).toMatchObject([{ title: "@fnuc: f", text: "Words." }]);
});

test("a page without tagged headings is a guide", () => {
  const text = "# @acme/memo\n\n## @type annotations\n\n- @param: is a tag";
  expect(parsePage(text, "a.md")).toMatchObject({ kind: "guide", doc: { description: text }, problems: [] });
});

test("a conflict gives its first side, and later positions stay true", () => {
  const text =
    "## @func: f\n\n<<<<<<< stage2\n\nMine.\n\n=======\n\nTheirs.\n\n>>>>>>> source\n\n## @func: g\n";
  const page = parsePage(text, "a.md");
  expect(page.entries[0].doc.passages).toMatchObject([{ text: "Mine.", line: 5 }]);
  expect(page.entries[1].at.line).toBe(13);
  expect(page.problems).toMatchObject([{ kind: "conflict", line: 3 }]);
});

test("a later format is refused", () => {
  expect(() => parsePage("<!-- podstage format 4 -->\n", "a.md", { file: "docs/a.md" })).toThrow(
    /docs\/a.md:1:1: .*Upgrade/,
  );
});
