// A real Chromium and a real Firefox for the tests, installed if the machine has none.
import { createRequire } from "node:module";
import { type Browser, chromium } from "playwright-core";
import type { Browser as Firefox } from "puppeteer-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { browserPath, firefoxPath } from "./set-up.testing.ts";

const { resolve } = createRequire(import.meta.url);
const WINDOW = { width: 1280, height: 800 };
const PATIENCE = 120_000;
const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
];
/** Firefox also logs this for a sound formula whose end has yet to arrive. site-prose.test.ts counts the children once all are there. */
const PARTIAL_FORMULA = /^Invalid markup: Incorrect number of children/;

/**
 * Gives a function that opens an address in a new window. The test fails if the page logs an error, or asks for
 * anything from elsewhere. With `allowsImages`, an image from elsewhere is answered with a blank one. Call it outside any test.
 */
export function sharedBrowser({ allowsImages = false } = {}) {
  let launched: Promise<Browser> | undefined;
  afterAll(async () => (await launched)?.close());
  return async (url, options = {}) => {
    launched ??= chromium.launch({ executablePath: browserPath(), args: QUIET });
    const context = await (await launched).newContext({ viewport: WINDOW, ...options });
    context.setDefaultTimeout(PATIENCE);
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await context.route(
      ({ host }) => host !== new URL(url).host,
      (route) =>
        route.request().resourceType() === "image" && allowsImages
          ? route.fulfill({
              contentType: "image/svg+xml",
              body: '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="20"/>',
            })
          : faults.push(`asked for ${route.request().url()}`) && route.abort(),
    );
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

/** The same in Firefox. Its pages are Puppeteer's, since Playwright drives only a Firefox of its own. Of the options it takes `viewport`. */
export function sharedFirefox() {
  let launched: Promise<Firefox> | undefined;
  afterAll(async () => (await launched)?.close());
  return async (url, { viewport = WINDOW } = {}) => {
    const { launch } = await import("puppeteer-core");
    launched ??= launch({ browser: "firefox", executablePath: firefoxPath(), timeout: PATIENCE });
    const context = await (await launched).createBrowserContext();
    const page = await context.newPage();
    const faults = [];
    page.setDefaultTimeout(PATIENCE);
    page.on("pageerror", ({ message }) => PARTIAL_FORMULA.test(message) || faults.push(message));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.setViewport(viewport);
    await page.goto(url);
    return page;
  };
}

/** For `describe.each`, over tests that use only what the pages of Playwright and Puppeteer have in common. Outside CI, Firefox may be missing. */
export function eachBrowser() {
  const firefox = firefoxPath() || process.env.CI ? [["Firefox", sharedFirefox()]] : [];
  return [["Chromium", sharedBrowser()], ...firefox];
}

/** Asks a page until it gives the expected answer. One that is loading fails to answer, and is asked again. */
export function eventually(page, question, argument) {
  return expect.poll(() => page.evaluate(question, argument), { timeout: PATIENCE });
}

export async function seriousAxeViolations(page) {
  // axe cannot judge the colours of an entry that is waiting for layout.
  await page.addStyleTag({ content: ".entry { content-visibility: visible !important }" });
  await page.addScriptTag({ path: resolve("axe-core/axe.min.js") });
  return page.evaluate(async () => {
    const { violations } = await axe.run({ resultTypes: ["violations"], preload: false });
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    return serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
  });
}
