// A browser shows a page, and lets the reader leave it, while the rest is still on its way.
import { describe, expect, test } from "vitest";
import { eachBrowser, eventually } from "./browser.testing.ts";
import { PROSE, showcase } from "./showcase.testing.ts";

const { holdBack, urlOf } = showcase("symbol");

/** Starts to load an address, and does not wait for it. */
const follow = (page, address) => page.evaluate((url) => location.assign(url), urlOf(address));

describe.each(eachBrowser())("in %s", (_, visit) => {
  test("a formula that arrives in two parts ends as one that arrives whole", async () => {
    const sum = () => {
      const element = document.querySelector("munderover");
      return element && { parts: element.childElementCount, height: element.getBoundingClientRect().height };
    };
    const whole = await (await visit(urlOf(PROSE))).evaluate(sum);
    const page = await visit(urlOf("index.html"));
    const release = holdBack(/prose\.html/, "∑</mo>");
    await follow(page, PROSE);
    await eventually(page, sum).toMatchObject({ parts: 1 });
    release();
    await eventually(page, sum).toEqual({ parts: 3, height: expect.closeTo(whole.height, 0) });
  });

  test.each([
    ["body", 'site.js"></script>'],
    ["content", "</header>"],
    ["sidebar", "</h1>"],
  ])("no script fails on a page that is left before its %s arrives", async (_, after) => {
    const page = await visit(urlOf("index.html"));
    holdBack(/prose\.html/, after);
    await follow(page, `${PROSE}?search=map`);
    await eventually(page, () => document.documentElement.classList.contains("js") && location.search).toBe(
      "?search=map",
    );
    await follow(page, "demo.html");
    await eventually(page, () => `${location.pathname} ${document.readyState}`).toBe("/demo.html complete");
  });
});
