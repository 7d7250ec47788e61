import { expect, test } from "vitest";
import { render, renderLib, signature } from "../render.testing.ts";

const headings = (markdown) => markdown.match(/^#+ .*/gm);

test("a module reads like POD, and no tag shows", async () => {
  const { markdown } = await renderLib(
    `## NAME\n\nlib - bounds\n\n## SEE ALSO\n\nOthers.\n\n## SYNOPSIS\n\nUse it.\n\n## USAGE\n\n## DESCRIPTION\n\nAbout.

## @func: clamp\n\n${signature("function clamp(value: number, max?: number): number")}\n\nKeeps bounds.

- @param: \`value\` \`number\` The number.
- @param: \`max?\` \`number\` = \`1\`
- @return: \`number\`
- @throws: \`RangeError\` when negative.
- @since: 2.0.1
- @review: the signature changed

More.`,
    { manifest: { authors: ["A <a@example.com>"], dependencies: { tslib: "^2" } } },
  );
  expect(headings(markdown).join(" ")).toBe(
    "# lib ## NAME ## VERSION ## SYNOPSIS ## DESCRIPTION ## INDEX ### Functions ## FUNCTIONS ### clamp #### Arguments " +
      "#### Throws #### Since ## DEPENDENCIES ## SEE ALSO ## AUTHOR ## LICENSE",
  );
  expect(markdown).toContain("- `value` (`number`): The number.\n- `max` (`number`, default `1`)\n");
  expect(markdown).toContain("Keeps bounds.\n\nMore.\n\n#### Arguments");
  expect(markdown).not.toMatch(/@(?:func|param|return|throws|since|review)|signature changed/);
});

test("every word of stage2 is published", async () => {
  let count = 0;
  const word = () => `word${count++}x`;
  const tags = ["throws", "see", "default", "deprecated", "beta", "since", "since", "custom"];
  const doc = () =>
    `${word()}\n\n${tags.map((tag) => `- @${tag}: ${word()} ${word()}`).join("\n")}
- @category: Group\n\n  ${word()}
- @typeParam: \`T\` ${word()}\n- @param: \`a\` \`T\` ${word()}\n- @return: \`T\` ${word()}\n- @field: \`b\` \`T\` ${word()}\n\n${word()}\n\n`;
  const fence = `${signature("function f(a: T): T")}\n\n`;
  const outputs = await render({
    "index.md": `# @module: lib\n\n${doc()}## NAME\n\n${word()}\n\n## VERSION\n\n${word()}\n\n## @func: f\n\n${doc()}${fence}${doc()}${fence}${doc()}## Later\n\n${word()}`,
    "a.md": `# @file: a.ts\n\n- @from: \`lib\`\n\n${doc()}## Extra\n\n${word()}\n\n## @class: Bare\n\n${doc()}### @method: m\n\n${doc()}${fence}${doc()}
## @namespace: N\n\n${doc()}${signature("namespace N")}\n\n${doc()}## @type: N.T\n\n${doc()}## @namespace: Empty\n\n${doc()}`,
  });
  const words = Array.from({ length: count }, (_, index) => `word${index}x`);
  for (const pages of [/\.md$/, /\.html$/]) {
    const text = Object.entries(outputs)
      .flatMap(([path, content]) => (pages.test(path) ? content : []))
      .join();
    expect(words.filter((each) => !text.includes(each))).toEqual([]);
  }
});

test("an undocumented overload stands with the one before, but is not deprecated by it", async () => {
  const { markdown } = await renderLib(
    `## @func: f\n\n${signature("function f(a: 1)")}\n\nFirst.\n\n${signature("function f(a: 2)")}

${signature("function f(a: 3)")}\n\nThird.\n\n- @deprecated: No.\n\n${signature("function f(a: 4)")}`,
  );
  expect(markdown).toContain("```ts\nfunction f(a: 1)\nfunction f(a: 2)\n```\n\nFirst.\n");
  expect(markdown).toContain("```ts\nfunction f(a: 4)\n```\n\nThird.\n");
  expect(markdown).not.toContain("(deprecated)");
});

test("members of an exported base are links, and those of a hidden one have their prose", async () => {
  const { html } = await renderLib(`## @class: Base\n\n### @prop: size\n\nHow many.
## @class: Heir\n\n### @prop: size\n\n- @inherited: \`Base\`\n\n### @prop: made\n\n- @inherited: \`Stamped\`\n\nWhen made.
## @class: Other\n\n### @prop: made\n\n- @inherited: \`Stamped\` see \`Heir\`\n
## @const: c\n\n{@link Heir.size}`);
  expect(html.match(/How many/g)).toHaveLength(1);
  expect(html).toContain(
    'Inherited from <a href="#class-base">Base</a></span> <a href="#class-base.size">size</a>',
  );
  expect(html).toContain('<a href="#class-base.size"><code>Heir.size</code></a>');
  expect(html.match(/When made/g)).toHaveLength(2);
});

test("a signature links types, but not type parameters or parameter names", async () => {
  const types = ["Key", "Value", "Item", "Box"].map((name) => `## @type: ${name}\n`).join("\n");
  const { html } = await renderLib(
    `${types}\n## @func: f\n\n${signature("function f<Key>(Value: Key, g: <Item>(a: Item) => Box<Value>): void")}`,
  );
  const code = /<div class="signatures">.*/.exec(html)[0];
  expect(code.match(/(?<=href=")[^"]*/g)).toEqual(["#type-box", "#type-value"]);
});

test("headings in prose are shifted to fit and skip no level", async () => {
  const { markdown } = await renderLib("## @func: f\n\nText.\n\n### One\n\n###### Two\n\n### Three");
  expect(headings(markdown).slice(-5, -1)).toEqual(["### f", "#### One", "##### Two", "#### Three"]);
});

test.each([
  ["git+https://github.com/o/r.git", {}, "https://github.com/o/r/blob/HEAD/pkg/src/a%20b.ts"],
  ["git@gitlab.com:o/g/r.git", {}, "https://gitlab.com/o/g/r/-/blob/HEAD/pkg/src/a%20b.ts"],
  ["o/r", { sourceUrl: "https://example.com/v{version}/{path}" }, "https://example.com/v1.2.3/src/a%20b.ts"],
  ["o/r", { sourceUrl: false }, undefined],
  ["https://example.com/o/r", {}, undefined],
])("the source link for %s with %j", async (url, settings, expected) => {
  const manifest = { repository: { url, directory: "pkg" } };
  const { html } = await renderLib("- @source: `src/a b.ts`\n\n## @const: c", { manifest, settings });
  expect(/href="([^"]*)">Source/.exec(html)?.[1]).toBe(expected);
});

test("a section's title loses its markup, and keeps GitHub's anchor", async () => {
  const { html } = await renderLib("## Using `a_b` *well*\n\nText.");
  expect(html).toContain('<h2 id="using-a_b-well" class="part">Using a_b well</h2>');
});

test("with a page for each symbol, the sidebar's tree is grouped, is alphabetical and tells twins apart", async () => {
  const outputs = await render("## @type: b\n\n## @const: C\n\n## @func: b\n\n## @func: a", {
    settings: { pagePer: "symbol" },
  });
  expect(outputs["html/assets/navigation.js"].match(/(?<=\[")[^"]*/g)).toEqual([
    "lib",
    "Functions",
    "a",
    "b (function)",
    "b (type)",
    "Constants",
    "C",
  ]);
});
