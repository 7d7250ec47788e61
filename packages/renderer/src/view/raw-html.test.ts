import { expect, test } from "vitest";
import { renderLib } from "../render.testing.ts";

async function described(prose) {
  const { html, markdown } = await renderLib(`## DESCRIPTION\n\n${prose}`);
  return {
    html: /Description<\/h2>\n([\s\S]*?)\n<h2 id="license"/.exec(html)[1],
    markdown: /## DESCRIPTION\n\n([\s\S]*?)\n\n## LICENSE/.exec(markdown)[1],
  };
}

test.each([
  ["A Set<Tag> or Array<string>.", "<p>A Set&lt;Tag&gt; or Array&lt;string&gt;.</p>"],
  ["A Box<B> in a <div>.", "<p>A Box&lt;B&gt; in a &lt;div&gt;.</p>"],
  ["<Tag>", "<p>&lt;Tag&gt;</p>"],
  ["<script>alert(1)</script>", "<p>&lt;script&gt;alert(1)&lt;/script&gt;</p>"],
  ['a <b onclick="alert(1)" style="color:red">b</b>', "<p>a <strong>b</strong></p>"],
  ['<a href="javascript:alert(1)">a</a> b', "<p>a b</p>"],
  ['a <img src="x" onerror="alert(1)" alt="b">', "<p>a b</p>"],
  ["Press <kbd>K</kbd><!-- private -->.", "<p>Press <kbd>K</kbd>.</p>"],
  ['<span class="informal">Like {@link lib}.</span>', '<p>Like <a href="lib.html"><code>lib</code></a>.</p>'],
  ["<div>A Set<Tag></div>", "<p>A Set&lt;Tag&gt;</p>"],
])("%s", async (prose, expected) => {
  expect((await described(prose)).html).toBe(expected);
});

test("details keep their Markdown, in both formats", async () => {
  const { html, markdown } = await described("<details>\n<summary>More</summary>\n\n- *one*\n\n</details>");
  expect(html.replaceAll("\n", "")).toBe(
    "<details><summary>More</summary><ul><li><em>one</em></li></ul></details>",
  );
  expect(markdown).toBe("<details>\n\n<summary>More</summary>\n\n- *one*\n\n</details>");
});

test("names and package.json stay text", async () => {
  const { html } = await renderLib('## @class: A\n\n### @prop: `"<img src=x>"`\n\n- @category: <i>', {
    manifest: { license: "<b>MIT</b>" },
  });
  expect(html).not.toMatch(/<(?:img|i>|b>|strong)/);
  expect(html).toContain("&lt;b&gt;MIT&lt;/b&gt;");
});

test("nesting without end is shown, not recursed into", async () => {
  for (const prose of [
    `${">".repeat(20_000)} deep`,
    `${"a*".repeat(20_000)} deep`,
    `${"<div>".repeat(20_000)}deep</div>`,
    `${"*a ".repeat(200)}deep${" a*".repeat(200)}`,
  ]) {
    const { html, markdown } = await described(prose);
    expect(html).toMatch(/^<pre.*deep/);
    expect(markdown).toBe(`\`\`\`\n${prose}\n\`\`\``);
  }
});

test.each([
  '<table tabindex="0"><tbody><tr><td colspan="2">a</td><td rowspan="2" align="center"><em>b</em></td></tr></tbody></table>',
  "<dl><dt>a</dt><dd>b</dd></dl>",
  "<p><ruby>漢<rt>kan</rt></ruby></p>",
  '<h3 align="center" id="a">A</h3>',
  '<p><kbd>a</kbd> <a href="tel:+1">b</a> <a href="ftp://example.com/">c</a> <kbd>d</kbd></p>',
  '<p><img src="https://example.com/badge.svg" alt="b"></p>',
])("the site keeps %s", async (written) => {
  expect((await described(written)).html.replaceAll("\n", "")).toBe(written);
});

test("blocks in a cell stay on the row's line in Markdown", async () => {
  const { markdown } = await described(
    "<table><tr><th>a</th></tr><tr><td>Call:<pre>b |\nc</pre></td></tr></table>",
  );
  expect(markdown).toBe("| a |\n| - |\n| Call:<br />`b \\|`<br />`c` |");
});
