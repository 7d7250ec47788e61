import { describe, expect, test } from "vitest";
import { eachBrowser, eventually, seriousAxeViolations } from "./browser.testing.ts";
import { PHONE, PROSE, showcase } from "./showcase.testing.ts";

const { holdBack, urlOf } = showcase("symbol");

const results = () =>
  [...document.querySelectorAll("[role=option]")].map((each) => each.firstChild.textContent);
const openQuery = () => document.querySelector("dialog[open] input")?.value;
const path = () => location.pathname + location.search + location.hash;

describe.each(eachBrowser())("in %s", (_, visit) => {
  test("each query has what it means first", async () => {
    const expected = {
      swichMap: "switchMap demo/func-switch-map.html",
      "switchMap()": "switchMap demo/func-switch-map.html",
      "map()": "map demo/func-map.html",
      "map(x => x)": "map demo/func-map.html",
      "demo map": "map demo/func-map.html",
      "demo/steps.step03": "step03 demo-steps/func-step03.html",
      tkae: "take demo/func-take.html",
      mpa: "map demo/func-map.html",
      tke: "take demo/func-take.html",
      switchMapTo: "switchMapTo demo/func-switch-map-to.html",
      merge: "mergeNewer demo/func-merge-newer.html",
      subscribe: "Observable.subscribe demo/class-observable.html#class-observable.subscribe",
      "BehaviorSubject.subscribe":
        "BehaviorSubject.subscribe demo/class-observable.html#class-observable.subscribe",
      "retry limit": "RetryOptions.limit demo/interface-retry-options.html#interface-retry-options.limit",
      proxy: "Proxy support index.html#proxy-support",
      agent: "Proxy support index.html#proxy-support",
      "form data": `Sending form data ${PROSE}#sending-form-data`,
      formData: "Reply.formData demo/interface-reply.html#interface-reply.form-data",
      "(": undefined,
    };
    const page = await visit(urlOf("index.html?search=map"));
    await page.waitForSelector("[role=option]");
    const found = {};
    for (const query of Object.keys(expected))
      found[query] = await page.$eval(
        "[role=combobox]",
        (input, value) => {
          input.value = value;
          input.dispatchEvent(new Event("input"));
          const first = document.querySelector("[role=option]");
          return first ? `${first.firstChild.textContent} ${first.getAttribute("href")}` : undefined;
        },
        query,
      );
    expect(found).toEqual(expected);
  });

  test("what is deprecated is marked in the results and in the sidebar", async () => {
    const page = await visit(urlOf("demo/class-observable.html"));
    const texts = (selector) =>
      page.$$eval(selector, (all) => all.map(({ textContent }) => textContent).sort());
    expect(await texts(".sidebar .deprecated > a")).toEqual(["toPromise"]);
    await page.goto(urlOf("demo/func-map.html?search=switchMap"));
    await page.waitForSelector("[role=option]");
    expect(await texts("[role=option]:has(.deprecated) b")).toEqual(["switchMapTo"]);
    expect(await texts(".sidebar .deprecated > a")).toEqual(["mergeOld", "switchMapTo"]);
    expect(
      await page.$eval(".sidebar .deprecated > a", (link) => getComputedStyle(link).textDecorationLine),
    ).toBe("line-through");
    expect(await seriousAxeViolations(page)).toEqual([]);
  });

  test.each([
    ["its scripts", /search\.js/],
    ["its data", /search-\d/],
  ])("keys that are typed while search waits for %s all count", async (_, pattern) => {
    for (const [keys, address] of [
      [["Enter"], "/demo/func-switch-map.html"],
      [["ArrowDown", "Enter"], "/demo/func-switch-map-to.html"],
    ]) {
      const release = holdBack(pattern);
      const page = await visit(urlOf("index.html"));
      await page.keyboard.type("/swx");
      await page.keyboard.press("Backspace");
      await page.keyboard.type("itchMap");
      for (const key of keys) await page.keyboard.press(key);
      expect([await page.evaluate(openQuery), await page.evaluate(results)]).toEqual(["switchMap", []]);
      release();
      await eventually(page, path).toBe(address);
    }
  });

  test("Escape closes a search that is still loading", async () => {
    const release = holdBack(/search\.js/);
    const page = await visit(urlOf("index.html"));
    await page.keyboard.type("/map");
    await page.keyboard.press("Escape");
    release();
    await eventually(page, () => document.querySelector("[role=combobox]") !== null).toBe(true);
    expect(await page.evaluate(openQuery)).toBeUndefined();
  });

  test("Back shows the search again, until it is closed", async () => {
    const page = await visit(urlOf("index.html"));
    await page.keyboard.type("/take");
    await eventually(page, results).toContain("take");
    await page.keyboard.press("Enter");
    await eventually(page, path).toBe("/demo/func-take.html");
    await page.evaluate(() => history.back());
    await eventually(page, openQuery).toBe("take");
    await eventually(page, results).toContain("take");
    await page.keyboard.press("Escape");
    await eventually(page, path).toBe("/index.html");
  });

  test("a result on the open page closes the search", async () => {
    const page = await visit(urlOf("index.html"));
    await page.keyboard.type("/proxy");
    await page.keyboard.press("Enter");
    await eventually(page, path).toBe("/index.html#proxy-support");
    await eventually(page, openQuery).toBeUndefined();
  });

  test.each(["#100%", "#%E0%A4%A", '#"]', "#__proto__", "?search=%#%", "?a=%"])(
    "search works at the address %s",
    async (end) => {
      const page = await visit(urlOf(`demo.html${end}`));
      await page.keyboard.down("Control");
      await page.keyboard.press("k");
      await page.keyboard.up("Control");
      await page.keyboard.type("take");
      await eventually(page, results).toContain("take");
    },
  );

  test("on a phone, a button closes the search", async () => {
    const page = await visit(urlOf("index.html"), PHONE);
    await page.click(".search-open");
    await page.waitForSelector(".search[open] .close");
    await page.click(".search .close");
    expect(await page.evaluate(openQuery)).toBeUndefined();
  });

  test("by keyboard alone, a reader skips to the content, searches, and gets the focus back", async () => {
    const page = await visit(urlOf("demo/func-map.html"));
    const focused = () => document.activeElement.ariaLabel ?? document.activeElement.textContent;
    const stops = [];
    for (let count = 0; count < 3; count++) {
      await page.keyboard.press("Tab");
      stops.push(await page.evaluate(focused));
    }
    expect(stops).toEqual(["Skip to the content", "demo", "Search"]);
    await page.keyboard.press("Enter");
    await page.keyboard.type("take");
    await eventually(page, results).toContain("take");
    await page.keyboard.press("Escape");
    await eventually(page, focused).toBe("Search");
  });
});
