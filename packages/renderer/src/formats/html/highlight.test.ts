import { expect, test } from "vitest";
import { highlight } from "./highlight.ts";

test("code keeps its white space, and stays text", () => {
  expect(highlight("  if (a.b < 1)\n\tsay('<i>'); // &\n", "ts")).toBe(
    '  <span class="k">if</span> (a.<span class="n">b</span> &lt; <span class="t">1</span>)\n' +
      '\tsay(<span class="s">&#39;&lt;i&gt;&#39;</span>); <span class="c">// &amp;\n</span>',
  );
});

test("angle brackets are a type in ts, and a tag in tsx", () => {
  expect(highlight("(<Item>a, b)", "ts")).toBe('(&lt;<span class="t">Item</span>&gt;a, b)');
  expect(highlight("(<p>new</p>)", "tsx")).not.toContain('<span class="k">new');
});
