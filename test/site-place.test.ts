import { describe, expect, onTestFinished, test } from "vitest";
import { eachBrowser, eventually } from "./browser.testing.ts";
import { createProject } from "./project.testing.ts";
import { LONG_MODULE, PHONE, PROSE, showcase } from "./showcase.testing.ts";

const whole = showcase("module");
const split = showcase("symbol");
const STEP = "func-step16";

/** How far below the top of the window an element is, to the nearest five pixels. */
const topOf = (id) => Math.round(document.getElementById(id).getBoundingClientRect().top / 5) * 5;

/** Scrolls as a reader does, past all that is above, until an element is 100 pixels below the top. */
async function scrollTo(page, id) {
  await eventually(
    page,
    async (id) => {
      const distance = () => document.getElementById(id).getBoundingClientRect().top - 100;
      while (Math.abs(distance()) > 2) {
        scrollBy(0, Math.min(600, distance()));
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      }
      return true;
    },
    id,
  ).toBe(true);
}

/** Does what loads a page, and waits until a new one has loaded. */
async function load(page, action) {
  await page.evaluate(() => {
    window.isOld = true;
  });
  await action();
  await eventually(page, () => !window.isOld && document.readyState).toBe("complete");
}

async function leaveAndReturn(page) {
  await load(page, () => page.$eval(".brand", (link) => link.click()));
  await page.evaluate(() => history.back());
  await eventually(page, () => location.pathname !== "/index.html" && document.readyState).toBe("complete");
}

describe.each(eachBrowser())("in %s", (_, visit) => {
  test.each(["", "#func-step03"])(
    "a reload and Back keep the place and the folds of a long module%s",
    async (anchor) => {
      const page = await visit(whole.urlOf(`demo-steps.html${anchor}`));
      await page.$eval("#func-step02 details", (fold) => fold.firstElementChild.click());
      const folds = () => [...document.querySelectorAll("details")].map(({ open }) => open);
      const before = await page.evaluate(folds);
      await scrollTo(page, STEP);
      for (const move of [() => load(page, () => page.reload()), () => leaveAndReturn(page)]) {
        await move();
        await eventually(page, topOf, STEP).toBe(100);
        expect(await page.evaluate(folds)).toEqual(before);
      }
    },
  );

  test("Back and Forward keep the place within a page", async () => {
    const page = await visit(whole.urlOf("demo-steps.html#func-step20"));
    await scrollTo(page, "func-step21");
    await page.click('.sidebar a[href="#func-step05"]');
    await scrollTo(page, "func-step07");
    await page.evaluate(() => history.back());
    await eventually(page, topOf, "func-step21").toBe(100);
    await page.evaluate(() => history.forward());
    await eventually(page, topOf, "func-step07").toBe(100);
    // The address stays as it is, and the link still leads to its entry.
    await page.click('.sidebar a[href="#func-step05"]');
    await eventually(page, topOf, "func-step05").toBe(50);
  });

  test("a reload keeps the place below a diagram, which is drawn late", async () => {
    const page = await visit(whole.urlOf(PROSE));
    await page.waitForSelector("figure.diagram");
    await scrollTo(page, "sending-form-data");
    await load(page, () => page.reload());
    await page.waitForSelector("figure.diagram");
    await eventually(page, topOf, "sending-form-data").toBe(100);
  });

  test("a live reload keeps the place, though the edit is above it", async () => {
    const project = createProject({
      "src/index.ts": LONG_MODULE,
      "podstage.config.json": '{ "render": { "pagePer": "module" } }',
    });
    const child = project.start("serve", "--port", "0");
    onTestFinished(() => void child.kill());
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
    await expect.poll(() => output, { timeout: 120_000 }).toMatch(/http:\S+\//);
    const page = await visit(`${/http:\S+\//.exec(output)[0]}demo.html`);
    await scrollTo(page, STEP);
    project.edit("docs/stage2/src/index.md", "Step 15.", `Step 15.${"\n\nAdded above.".repeat(12)}`);
    await eventually(
      page,
      () => document.body.textContent.includes("Added above.") && document.readyState,
    ).toBe("complete");
    await eventually(page, topOf, STEP).toBe(100);
  });

  test("Back keeps the sidebar's branches and its scroll", async () => {
    const page = await visit(split.urlOf("demo/func-map.html"));
    const sidebar = () => [
      document.querySelector(".sidebar").scrollTop,
      [...document.querySelectorAll(".toggle")].map((toggle) => `${toggle.ariaLabel} ${toggle.ariaExpanded}`),
    ];
    await page.click('[aria-label="Contents of demo/steps"]');
    await page.$eval(".sidebar", (each) => each.scrollTo(0, 900));
    const before = await page.evaluate(sidebar);
    expect(before).toEqual([900, expect.arrayContaining(["Contents of demo/steps true"])]);
    await leaveAndReturn(page);
    await eventually(page, sidebar).toEqual(before);
  });

  test("the sidebar wraps a long name between its words", async () => {
    const page = await visit(split.urlOf("demo/func-map.html"));
    const lines = await page.$eval('.sidebar a[href*="distinct-until"]', (link) => {
      const byTop = new Map();
      for (const text of [...link.childNodes].filter(({ data }) => data))
        for (const [at, letter] of [...text.data].entries()) {
          const range = new Range();
          range.setStart(text, at);
          range.setEnd(text, at + 1);
          const { top } = [...range.getClientRects()].at(-1);
          byTop.set(top, (byTop.get(top) ?? "") + letter);
        }
      return [...byTop.values()];
    });
    expect(lines).toEqual([
      expect.stringMatching(/^distinctUntil/),
      expect.stringMatching(/^[A-Z]\w*Changed$|^Changed$/),
    ]);
  });

  test("on a phone, the menu opens at the current page, and has the link to the repository", async () => {
    const page = await visit(split.urlOf("demo/func-zip45.html"), PHONE);
    await page.click(".menu");
    const { top, bottom } = await page.$eval('.sidebar [aria-current="page"]', (link) =>
      link.getBoundingClientRect().toJSON(),
    );
    expect([top > 52, bottom < PHONE.viewport.height]).toEqual([true, true]);
    expect(await page.$eval('.sidebar a[href*="acme/demo"]', (link) => link.checkVisibility())).toBe(true);
  });
});
