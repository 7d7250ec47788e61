import { expect, test } from "vitest";
import { render, renderLib } from "../../render.testing.ts";

const words = (html) =>
  html
    .replace(/<[^>]+>|↩\uFE0E/g, "")
    .replace(/\s+/g, " ")
    .trim();

test("two texts on a page each keep their own footnotes, and a summary has none", async () => {
  const { html, markdown } = await renderLib(
    "## DESCRIPTION\n\nAll[^1] of it.\n\n[^1]: Of the module.\n\n## @func: f\n\nOne[^1] thing.\n\n[^1]: Of the function.",
  );
  const targets = [...html.matchAll(/href="#([^"]*)" role="doc-noteref"/g)].map(([, id]) =>
    words(new RegExp(`<li id="${id}">.*?</li>`, "s").exec(html)[0]),
  );
  expect(targets).toEqual(["Of the module.", "Of the function."]);
  expect(html).toContain("<dd>One thing.</dd>");
  expect(markdown).toContain("One\\[1] thing.\n\n\\[1] Of the function.");
});

test("a footnote may have blocks, math and footnotes of its own, and one that nothing uses is kept", async () => {
  const guide = `# Guide

[^unused]: Spare.

::: tip
See[^a].
:::

[^b]: Inner, as is $x$ and itself[^b].

[^a]: Outer[^b].

    - <kbd>Key</kbd>
`;
  const html = (await render({ "index.md": "# @module: lib", "guide.md": guide }))["html/guides/guide.html"];
  expect(words(/<article.*<\/article>/s.exec(html)[0])).toBe(
    "Guide Tip See[1]. Outer[2]. Key Inner, as is x and itself[2]. Spare.",
  );
  expect(html).toMatch(/<li id="fn-1">.*<kbd>Key<\/kbd>.*<li id="fn-2">.*<math>/s);
});
