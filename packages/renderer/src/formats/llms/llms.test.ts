import { expect, test } from "vitest";
import { render } from "../../render.testing.ts";

const STAGE2 = {
  "index.md": "# @module: lib\n\n## NAME\n\nlib - sorts a Set<Tag> with {@link sort}\n\n## @func: sort",
  "hidden.md": "# @module: lib/hidden\n\n- @hidden",
  "tour.md": "# A [short] tour\n\nStart here. Then go on.",
};

test("llms.txt lists the Markdown beside it", async () => {
  expect((await render(STAGE2))["stage3/llms.txt"]).toBe(`# lib

> A library

The API reference for version 1.2.3.

## Guides

- [A \\[short\\] tour](guides/tour.md): Start here.

## Modules

- [lib](lib.md): sorts a Set\\<Tag> with \`sort\`
`);
});

test("the site's llms.txt lists its pages, by their full address if that is known", async () => {
  expect((await render(STAGE2))["html/llms.txt"]).toContain("[lib](lib.html)");
  const outputs = await render(STAGE2, { settings: { siteUrl: "https://example.com/docs" } });
  expect(outputs["html/llms.txt"]).toContain("[lib](https://example.com/docs/lib.html)");
});
