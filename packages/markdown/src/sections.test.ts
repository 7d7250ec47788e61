import { expect, test } from "vitest";
import { headingTitles, pageSlugger } from "./anchors.ts";
import { splitIntoSections } from "./sections.ts";

const PAGE = `Before.

<h1 align="center">The <b>title</b></h1>

## Use \`it\`

One.

~~~md
## No heading
<h2>Nor this</h2>
~~~

Use it
------

> ### [Linked][there] {@link a.b}

[there]: https://example.com
`;

test("sections have the titles and the anchors that the whole page's headings have", () => {
  const { opening, sections } = splitIntoSections(PAGE);
  expect(sections.map(({ title }) => title)).toEqual(headingTitles(PAGE));
  const slug = pageSlugger();
  expect(sections.map(({ anchor }) => anchor)).toEqual(headingTitles(PAGE).map((title) => slug(title)));
  expect(sections.map(({ level, anchor }) => `${level} ${anchor}`)).toEqual([
    "1 the-title",
    "2 use-it",
    "2 use-it-1",
    "3 linked-ab",
  ]);
  expect([opening, sections[1].text]).toEqual(["Before.", expect.stringMatching(/^One\..*~~~$/s)]);
});
