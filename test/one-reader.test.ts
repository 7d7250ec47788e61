// The checker and the renderer read Markdown alike: a link is published exactly when no finding is about it.
import { expect, test } from "vitest";
import { findings, GUIDE, syncedProject } from "./check.testing.ts";

const LINK_RULES = [
  "broken-link",
  "broken-anchor",
  "broken-symbol-link",
  "plain-text-link",
  "unclosed-fence",
];

function publish(guide, files = {}) {
  const project = syncedProject({ [GUIDE]: `# Guide\n\n${guide}\n`, ...files });
  project.ok("render");
  const rules = findings(project).map(({ rule }) => rule);
  return {
    html: project.read("docs/html/guides/guide.html"),
    search: project.read("docs/html/assets/search-0.js"),
    rules: rules.filter((rule) => LINK_RULES.includes(rule)),
  };
}

test.each([
  ["after a fence on a list item's line", "- ```\n  code\n  ```\n\n## Later", "later"],
  ["with a character reference", "## Q&amp;A", "qa"],
  ["in a list", "- ## Listed", "listed"],
  ["with HTML", "## <kbd>Ctrl</kbd> keys", "ctrl-keys"],
  ["with angle brackets in code", "## `a<b>`", "ab"],
])("a link reaches a heading %s", (_, heading, anchor) => {
  const { html, search, rules } = publish(`[go](#${anchor})\n\n${heading}\n\nZebras follow.`);
  expect(html).toContain(`<a href="#${anchor}">go</a>`);
  expect(html).toContain(`id="${anchor}"`);
  expect(search).toMatch(/zebras/i);
  expect(rules).toEqual([]);
});

test("#top is the top of the page", () => {
  const { html, rules } = publish("[go](#top)");
  expect(html).toMatch(/<a href="[^"]*">go<\/a>/);
  expect(rules).toEqual([]);
});

test("backticks in indented code open no fence", () => {
  const { html, rules } = publish("    ```\n\nSee {@link sum}.");
  expect(html).toMatch(/See <a href="\.\.\/demo\/func-sum\.html">/);
  expect(rules).toEqual([]);
});

test("a reference in one entry may be defined at the foot of the page", () => {
  const project = syncedProject({
    "src/index.ts": "/** One. */\nexport const one = 1;\n/** Two. */\nexport const two = 2;\n",
  });
  const page = "docs/stage2/src/index.md";
  project.edit(page, "One.", "One, by [the spec][spec].");
  project.write({ [page]: `${project.read(page)}\n[spec]: https://example.com/spec\n` });
  project.ok("render");
  expect(project.read("docs/html/demo/const-one.html")).toMatch(
    /<a href="https:\/\/example.com\/spec"[^>]*>the spec</,
  );
  expect(project.read("docs/stage3/demo.md")).toContain("[the spec](https://example.com/spec)");
});

test.each([
  ["#nowhere", "broken-anchor"],
  ["nowhere.md", "broken-link"],
  ["../../src/index.ts", "plain-text-link"],
  ["javascript:void(0)", "plain-text-link"],
])("a link to %s is dropped, and the checker says so", (address, rule) => {
  const { html, rules } = publish(`Now [go](${address}) on.`);
  expect(html).toContain("Now go on.");
  expect(rules).toEqual([rule]);
});

test("a link to a source is published once the repository is known", () => {
  const manifest = '{ "name": "demo", "version": "1.0.0", "repository": "acme/demo" }';
  const { html, rules } = publish("[go](../../src/index.ts)", { "package.json": manifest });
  expect(html).toContain('href="https://github.com/acme/demo/blob/HEAD/src/index.ts"');
  expect(rules).toEqual([]);
});
