import { expect, test } from "vitest";
import { findNameLinks } from "./edit.ts";

test("links are found in every form, and not in code", () => {
  const text = [
    "{@link a} {@linkcode b two\nwords} {@link c|bar} [front]{@link d} `{@link no}` \\{@link no}",
    "    {@link no}",
    "- ```ts\n  {@link no}\n  ```",
    "<!-- {@link no} --> ` {@link e}",
  ].join("\n\n");
  expect(findNameLinks(text).map(({ target, label }) => `${target}:${label}`)).toEqual([
    "a:",
    "b:two words",
    "c:bar",
    "d:front",
    "e:",
  ]);
});
