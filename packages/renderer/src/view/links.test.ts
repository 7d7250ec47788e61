import { expect, test } from "vitest";
import { render } from "../render.testing.ts";

const files = {
  "docs/stage2/img/a b.png": "PNG",
  "logo.svg": "SVG",
  "src/a.ts": "",
  "../secret.png": "NO",
  ".env": "NO",
};
const manifest = { repository: { url: "o/r", directory: "" } };

async function published(link, settings = {}) {
  const outputs = await render(
    {
      "src/a.md": "# @module: lib\n\n## USAGE\n\nText.\n\n## @func: doIt\n\n### Rounding\n\nText.",
      "src/gone.md": "# @file: gone.ts\n\n- @from: `lib`\n- @hidden",
      "howto/Start Here.md": `# Start\n\n${link}\n\n## Next step`,
    },
    { files, manifest, settings, readme: "# Lib\n\n## Install" },
  );
  return { outputs, line: outputs["stage3/guides/howto/start-here.md"].split("\n")[2] };
}

test.each([
  ["{@link doIt}", "[`doIt`](../../lib.md#func-do-it)"],
  ["{@link doIt the _way_}", "[the \\_way\\_](../../lib.md#func-do-it)"],
  ["{@link missing}", "`missing`"],
  ["{@link https://example.com/a|there}", "[there](https://example.com/a)"],
  ["[x](../src/a.md)", "[x](../../lib.md)"],
  ["[x](../src/a.md#func-doit)", "[x](../../lib.md#func-do-it)"],
  ["[x](../src/a.md#usage)", "[x](../../lib.md#usage)"],
  ["[x](../src/a.md#rounding)", "[x](../../lib.md#rounding)"],
  ["[x](#next-step)", "[x](#next-step)"],
  ["[x][r]\n\n[r]: ../src/a.md", "[x](../../lib.md)"],
  ["[x](../../../src/a.ts)", "[x](https://github.com/o/r/blob/HEAD/src/a.ts)"],
  ["[x](#nowhere)", "x"],
  ["[x](../src/gone.md)", "x"],
  ["[x](missing.md)", "x"],
  ["[x](javascript:alert(1))", "x"],
  ["![x](missing.png)", "x"],
  ["![x](../../../../secret.png)", "x"],
  ["![x](../../../.env)", "x"],
])("%s becomes %s", async (link, expected) => {
  const { line, outputs } = await published(link);
  expect(line).toBe(expected);
  expect(Object.values(outputs)).not.toContain("NO");
});

test("with a page for each symbol, links lead to those pages", async () => {
  const { line, outputs } = await published("{@link doIt} [x](../src/a.md#rounding)", { pagePer: "symbol" });
  expect(line).toBe("[`doIt`](../../lib/func-do-it.md) [x](../../lib/func-do-it.md#rounding)");
  expect(outputs["html/lib/func-do-it.html"]).toContain('<h2 id="rounding">');
});

test.each(["![x](../img/a%20b.png)", "![x](<../img/a b.png>)", '<img src="../img/a b.png" alt="x">'])(
  "%s is copied",
  async (image) => {
    const { line, outputs } = await published(image);
    const [, path] = /^!\[x\]\(\.\.\/\.\.\/(media\/a-b-\w+\.png)\)$/.exec(line);
    expect([outputs[`stage3/${path}`], outputs[`html/${path}`]]).toEqual(["PNG", "PNG"]);
    expect(outputs["html/guides/howto/start-here.html"]).toContain(`<img src="../../${path}" alt="x">`);
  },
);

test("the README's images are the project's, and a setting makes a link of one on another host", async () => {
  const outputs = await render("", {
    settings: { remoteImages: "link" },
    files,
    readme: "![logo](logo.svg) [![CI](https://example.com/b.svg)](https://example.com/ci)",
  });
  const [, path] = /<img src="([^"]*)" alt="logo">/.exec(outputs["html/index.html"]);
  expect(outputs[`html/${path}`]).toBe("SVG");
  expect(outputs["html/index.html"]).toContain(
    '<a href="https://example.com/ci" class="remote-image">CI</a>',
  );
});
