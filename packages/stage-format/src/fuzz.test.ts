import fc from "fast-check";
import { fromMarkdown } from "mdast-util-from-markdown";
import { expect, test } from "vitest";
import { parsePage, printPage, printTree, readTree } from "./index.ts";

const LINES = [
  ...[
    "",
    "",
    "",
    " ",
    "word",
    "word word",
    "  word",
    "    word",
    "\tword",
    "> word",
    "| word |",
    "1. word",
    "- word",
  ],
  ...[
    "# word",
    "## word",
    "###### word",
    "===",
    "---",
    "-",
    "```",
    "```ts",
    "````",
    "~~~",
    "  ```",
    "```ts signature",
  ],
  ...[
    "## @func: word",
    "### @prop: word",
    "# @module: word",
    "@func: word",
    "## @word: word",
    "- @since: word",
  ],
  ...["- @param: `a` `b` word", "* @word", "  - @see: word", "<!-- word", "-->", "<!-- word -->", "`word"],
  ...["<<<<<<< stage2", "<<<<<<< word", "=======", ">>>>>>> source"],
];
const markdown = fc
  .array(fc.constantFrom(...LINES), { maxLength: 14 })
  .map((lines) => lines.join("\n"))
  .map((text) => {
    let count = 0;
    return text.replace(/word/g, () => `w${String.fromCharCode(97 + (count++ % 26))}x`);
  });
const words = (text) => (text.match(/w[a-z]x/g) ?? []).sort();
const settings = { seed: 7, numRuns: 3000 / Number(process.env.RUNS_DIVISOR ?? 1) };

function pageWith(description, text, notes) {
  const doc = {
    description,
    notes,
    fields: ["param", "throws"].map((tag) => ({
      tag,
      text,
      ...(tag === "param" && { name: "a", type: "T" }),
    })),
  };
  const blank = { description: "", notes: "", fields: [] };
  const entries = ["f", "g"].map((name) => ({
    ...{ kind: "function", name, exports: [{ from: "m", name }], doc: blank, members: [] },
    signatures: [{ text: `function ${name}(a: T): void`, doc }],
  }));
  const sections = [{ title: "DESCRIPTION", text: notes, trailing: false }];
  return {
    path: "a.md",
    kind: "module",
    source: "a.ts",
    scopes: [{ from: "m", name: "" }],
    doc: blank,
    sections,
    entries,
  };
}

test("any text reads as a tree that prints the same bytes", () => {
  fc.assert(
    fc.property(markdown, (text) => {
      expect(printTree(readTree(text, "a.md"))).toBe(text);
    }),
    settings,
  );
});

test("parsing keeps every word of a text without conflicts", () => {
  fc.assert(
    fc.property(markdown, (text) => {
      fc.pre(!text.includes("<<<<<<<") && !text.includes("signature"));
      const page = parsePage(`# @module: m\n\n${text}`, "a.md");
      expect(new Set(words(JSON.stringify(page)))).toEqual(new Set(words(text)));
    }),
    settings,
  );
});

test("no comment can change a page's structure, lose a word or fail to print back", () => {
  fc.assert(
    fc.property(markdown, markdown, markdown, (description, text, notes) => {
      const printed = printPage(pageWith(description, text, notes));
      const page = parsePage(printed, "a.md");
      expect(page.problems).toEqual([]);
      expect(page.sections).toHaveLength(1);
      expect(
        page.entries.map((entry) => entry.signatures.map(({ doc }) => doc.fields.map(({ tag }) => tag))),
      ).toEqual([[["param", "throws"]], [["param", "throws"]]]);
      const { doc } = page.entries[1].signatures[0];
      expect([doc.description, doc.fields[1].text, doc.notes].map(words)).toEqual(
        [description, text, notes].map(words),
      );
      expect(printPage(page)).toBe(printed);
    }),
    settings,
  );
});

test("a full CommonMark parser sees the same entries", () => {
  fc.assert(
    fc.property(markdown, markdown, markdown, (description, text, notes) => {
      // That parser departs from CommonMark here: it starts no list with an empty item after indented code.
      fc.pre(![description, text, notes].some((prose) => /^(?: {4}|\t).*\n+-$/m.test(prose)));
      const printed = printPage(pageWith(description, text, notes));
      const headings = fromMarkdown(printed).children.filter(
        (node) => node.type === "heading" && node.depth <= 2,
      );
      expect(headings.map((node) => node.children[0]?.value)).toEqual([
        "@module: m",
        "DESCRIPTION",
        "@func: f",
        "@func: g",
      ]);
    }),
    { ...settings, numRuns: settings.numRuns / 6 },
  );
});
