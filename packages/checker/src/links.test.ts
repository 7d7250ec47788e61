import { expect, test } from "vitest";
import { checkStage, func, HEAD, pointedAt } from "./stage.testing.ts";

const F = func("first", "x: number");
const BOX =
  "## @class: Box\n\n```ts signature\nclass Box\n```\n\n### @prop: size\n\n```ts signature\nsize: number\n```\n\n";

test("a symbol link resolves as the renderer resolves it", async () => {
  const fine =
    "{@link Box.size} {@link lib!first} {@link x} {@link Promise.all} {@link https://example.com a} `{@link no}`";
  const stage = `${BOX}${func("gone", "")}- @hidden\n\n${F}${fine}\n\n- @see: {@link Box#sise}\n  and {@link gone}\n`;
  expect(await pointedAt("broken-symbol-link", stage)).toEqual(["{@link Box#sise}", "{@link gone}"]);
  expect((await checkStage(stage)).findings.map(({ message }) => message).join()).toContain(
    "Did you mean `Box#size`?",
  );
});

const pages = (text) => ({
  "index.md": `${HEAD}## SEE ALSO\n\nx\n\n${BOX}`,
  "secret.md": "# @file: secret.ts\n\n- @hidden\n",
  "a b/guide.md": `# Guide\n\n## Set-up & *use*\n\n## Again\n\n## Again\n\n<a id="Own"></a>\n\n${text}\n`,
});
const files = {
  "README.md": "# Lib\n\n## Install\n",
  LICENSE: "",
  "docs/a b/pic.png": "",
  "../outside.txt": "",
};

test("links to pages and files", async () => {
  const fine =
    "[a](../index.md) [b](../a%20b/guide.md#again) [c](/LICENSE) [d](../../README.md?plain) [e](mailto:a@example.com) `[f](no.md)`\n\n    [g](no.md)\n\n[^1]: note";
  expect(await pointedAt("broken-link", pages(fine), { files })).toEqual([]);
  const broken = [
    "[a](index.md)",
    "[b](../secret.md)",
    "[c](../../../outside.txt)",
    "[d]()",
    "[e]: <no such.md>",
    '<a href="no.md">f</a>',
  ];
  expect(await pointedAt("broken-link", pages(broken.join("\n\n")), { files })).toEqual(broken);
});

test("anchors are GitHub's, or the published ones", async () => {
  const fine =
    "[a](#set-up--use) [b](#again-1) [c](#Own) [d](../index.md#class-box.size) [e](../index.md#prop-size) [f](../index.md#see-also) [g](/README.md#install) [h](/LICENSE#L3)";
  expect(await pointedAt("broken-anchor", pages(fine), { files })).toEqual([]);
  const broken = ["[a](#again-2)", "[b](../index.md#again)", "[c](/README.md#usage)"];
  expect(await pointedAt("broken-anchor", pages(broken.join("\n")), { files })).toEqual(broken);
});

test("an image may lie beside the page or its source", async () => {
  expect(
    await pointedAt("missing-image", pages('![a](pic.png) ![b][r] <img src="no.svg">\n\n[r]: no.png'), {
      files,
    }),
  ).toEqual(['<img src="no.svg">', "[r]: no.png"]);
  expect(await pointedAt("missing-image", `${F}![a](pic.png)\n`, { files: { "src/pic.png": "" } })).toEqual(
    [],
  );
});
