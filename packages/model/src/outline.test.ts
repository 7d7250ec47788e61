import { parseContent } from "@podstage/stage-format";
import { expect, test, vi } from "vitest";
import { buildCatalog } from "./catalog.ts";
import { outlineOf, pageFromOutline } from "./outline.ts";

const TEXT = `# @module: lib

## @class: Range

A range.

### @method: static of

Makes one.

### @prop: size

- @inherited: \`Base\`

## @func: clamp
`;

function outlined(text) {
  const load = vi.fn(() => parseContent(text, "index.md"));
  const outline = JSON.parse(JSON.stringify(outlineOf(parseContent(text, "index.md"))));
  return { load, items: buildCatalog([pageFromOutline(outline, load)]).modules[0].items };
}

test("a page is parsed only when its prose is read, and then once", () => {
  const { load, items } = outlined(TEXT);
  expect(items.flatMap((item) => [item, ...item.members]).map(({ anchor }) => anchor)).toEqual([
    "class-range",
    "class-range.static.of",
    "class-range.size",
    "func-clamp",
  ]);
  expect(items[0].members[1].entry.inherited).toEqual({ from: "Base" });
  expect(load).not.toHaveBeenCalled();
  expect([items[0], items[0].members[0]].map(({ entry }) => entry.doc.description)).toEqual([
    "A range.",
    "Makes one.",
  ]);
  expect(load).toHaveBeenCalledOnce();
});

test("an outline knows what is hidden, and what is for authors alone", () => {
  const { items } = outlined(
    TEXT.replace("Makes one.", "- @hidden").replace("A range.", "- @review: Look again."),
  );
  expect(items[0].members.map(({ name }) => name)).toEqual(["size"]);
  expect(items[0].entry.doc.fields).toEqual([]);
});
