// The regions of this file are the examples in the docs. `podstage sync` copies them there.
import { body, head, html, list, Raw, render } from "html-elements";
import { expect, test } from "vitest";
import { parseStory, renderStory, StoryError } from "./index.ts";

test("a function fills its line", () => {
  // #region functions
  const crew = ["Captain", "Cook"];
  const markup = renderStory("2 On board\n& crew", { functions: { crew: () => list(crew) } });

  expect(markup).toBe("<h2>On board</h2>\n<ul>\n  <li>Captain</li>\n  <li>Cook</li>\n</ul>");
  // #endregion
});

test("a function can give markup where the story may not", () => {
  // #region trusted
  const functions = { map: () => new Raw('<img src="map.png" alt="The island">') };

  expect(renderStory("& map", { functions })).toBe('<img src="map.png" alt="The island">');
  // #endregion
});

test("a story stands in a page", () => {
  // #region page
  const story = parseStory("1 The Lighthouse\nThe lamp was out.");
  const page = render(html([head("The Lighthouse"), body(story)], { lang: "en" }));

  expect(page).toContain("  <body>\n    <h1>The Lighthouse</h1>\n    <p>The lamp was out.</p>\n  </body>");
  // #endregion
});

test("a mistake has its line", () => {
  // #region mistake
  function lineOfMistake(source: string): number | undefined {
    try {
      renderStory(source);
      return undefined;
    } catch (error) {
      if (error instanceof StoryError) return error.line;
      throw error;
    }
  }

  expect(lineOfMistake("1 Charts\n& map")).toBe(2);
  // #endregion
});
