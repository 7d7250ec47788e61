import { parseProse } from "@podstage/markdown";
import fc from "fast-check";
import { raw } from "hast-util-raw";
import { expect, test } from "vitest";
import { markdown, RUNS, withoutPositions } from "../../../../markdown/src/markdown.testing.ts";
import { proseHtml, serialize } from "./prose-html.ts";

test("quick HTML is the document that the general printer gives", () => {
  const id = (text) => text;
  const parsed = (value) =>
    JSON.stringify(withoutPositions(raw({ type: "root", children: [{ type: "raw", value }] })));
  const squeezed = (html) => parsed(html.replace(/\s+/g, " "));
  fc.assert(
    fc.property(markdown, (text) => {
      for (const block of parseProse(text))
        expect(squeezed(proseHtml([block], id))).toBe(squeezed(serialize(block, id)));
    }),
    RUNS,
  );
});
