import fc from "fast-check";
import { expect, test } from "vitest";
import { markdown, RUNS, withoutPositions } from "./markdown.testing.ts";
import { parseBlocks } from "./parse/prose.ts";
import { quickParse } from "./parse/quick-parse.ts";
import { textOf } from "./parse/tree.ts";
import { quickBlock } from "./print/quick-stringify.ts";
import { escapeText, stringifyBlocks, stringifyFully } from "./print/stringify.ts";

test("the quick reader gives the parser's own tree", () => {
  let unaided = 0;
  fc.assert(
    fc.property(markdown, (text) => {
      let aided = false;
      const quick = quickParse(text, (hard) => {
        aided = true;
        return parseBlocks(hard);
      });
      if (!aided) unaided++;
      expect(withoutPositions(quick)).toEqual(withoutPositions(parseBlocks(text)));
    }),
    RUNS,
  );
  expect(unaided).toBeGreaterThan(RUNS.numRuns / 10);
});

test("what the quick writer writes parses back to the same block", () => {
  let written = 0;
  fc.assert(
    fc.property(markdown, (text) => {
      for (const block of parseBlocks(text)) {
        const quick = quickBlock(block);
        if (quick === undefined) continue;
        written++;
        expect(withoutPositions(parseBlocks(quick))).toEqual(withoutPositions([block]));
      }
    }),
    RUNS,
  );
  expect(written).toBeGreaterThan(RUNS.numRuns / 4);
});

test("lists side by side stay apart", () => {
  const blocks = parseBlocks("- a *b*\n\n* ![c](c.png)\n  d\n\n+ e\n\nf\n\n- g");
  expect(blocks).toHaveLength(5);
  expect(withoutPositions(parseBlocks(stringifyBlocks(blocks)))).toEqual(withoutPositions(blocks));
});

test.each(["Range[Symbol.iterator]", "Range[string]", "import[a]", "A[www.b.cd]"])(
  "the title %s reads as itself",
  (title) => {
    const [paragraph] = parseBlocks(escapeText(title));
    expect(textOf(paragraph)).toBe(title);
    expect(escapeText(title)).toBe(
      stringifyFully([{ type: "paragraph", children: [{ type: "text", value: title }] }]).replace("]", "\\]"),
    );
  },
);
