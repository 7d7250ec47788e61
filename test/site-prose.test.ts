import { describe, expect, test } from "vitest";
import { checkLinks } from "../scripts/check-links.ts";
import { eachBrowser, eventually, seriousAxeViolations, sharedBrowser } from "./browser.testing.ts";
import { PHONE, PROSE, showcase } from "./showcase.testing.ts";

const { project, urlOf } = showcase("symbol");
const chromium = sharedBrowser();

/** The images that can be seen: each one's text, its file, and whether it is on a ground of its own. */
const shownImages = () =>
  [...document.images]
    .filter((image) => image.checkVisibility())
    .map((image) => {
      const hasGround = getComputedStyle(image).backgroundColor !== "rgba(0, 0, 0, 0)";
      return `${image.alt}: ${/black|white/.exec(image.currentSrc)}${hasGround ? " on a ground" : ""}`;
    });
const LIGHT = ["plain: black", "by day: black", "either: black"];
const DARK = ["plain: black on a ground", "by night: white", "either: white"];

/** Whether the arrows that can be seen are lighter than mid-grey, for each drawing. */
const hasLightArrows = () =>
  [...document.querySelectorAll("figure.diagram svg")]
    .filter((svg) => svg.checkVisibility())
    .map((svg) => Number(/\d+/.exec(getComputedStyle(svg.querySelector(".flowchart-link")).stroke)) > 128);

test("every link works, and only a page with math loads its styles", () => {
  expect(checkLinks(project.path("docs/html")).faults).toEqual([]);
  expect([PROSE, "index.html"].map((page) => project.read(`docs/html/${page}`).includes("math.css"))).toEqual(
    [true, false],
  );
});

describe.each(eachBrowser())("in %s", (_, visit) => {
  test("math has its marks, its signs in line, and room above and below", async () => {
    const page = await visit(urlOf(PROSE));
    const marks = await page.$$("menclose");
    expect(marks.length).toBe(3);
    // A browser draws a mark itself or by the style sheet, so only the picture tells.
    for (const mark of marks) {
      const picture = async () =>
        Buffer.from(await (await page.$(".formula")).screenshot()).toString("base64");
      const marked = await picture();
      await mark.evaluate((each) => {
        for (const part of each.querySelectorAll(".tml-cancel")) part.style.visibility = "hidden";
        each.setAttribute("notation", "none");
        each.style.borderColor = "transparent";
      });
      expect((await picture()) === marked).toBe(false);
    }
    const [signs, room] = await page.evaluate(() => {
      const box = document.querySelectorAll(".formula")[1];
      const { top, bottom } = box.getBoundingClientRect();
      const parts = [...box.querySelectorAll("mi, mn, mo")].map((each) => [
        each.textContent,
        each.getBoundingClientRect(),
      ]);
      const starts = [...box.querySelectorAll("mtr")].map((row) =>
        row.firstElementChild.querySelectorAll("mi"),
      );
      return [
        [
          ...parts
            .filter(([text]) => text === "=")
            .map(([, { left }]) => left)
            .filter((_, index) => index !== 1),
          ...starts.map((letters) => [...letters].at(-1).getBoundingClientRect().right),
        ],
        Math.min(...parts.flatMap(([, part]) => [part.top - top, bottom - part.bottom])),
      ];
    });
    expect(signs[0]).toBeCloseTo(signs[1], 0);
    expect(signs[2]).toBeCloseTo(signs[3], -0.5);
    expect(room).toBeGreaterThanOrEqual(0);
  });

  test("each part of a formula has as many children as MathML asks for", async () => {
    const expected = {
      mfrac: 2,
      mroot: 2,
      msub: 2,
      msup: 2,
      munder: 2,
      mover: 2,
      msubsup: 3,
      munderover: 3,
    };
    const page = await visit(urlOf(PROSE));
    const parts = await page.$$eval(Object.keys(expected).join(), (all) =>
      all.map((part) => [part.localName, part.childElementCount]),
    );
    expect(parts.map(([name]) => name)).toEqual(["mfrac", "munderover", "msup"]);
    expect(parts).toEqual(parts.map(([name]) => [name, expected[name]]));
  });

  test("the five alerts differ in title, colour and icon", async () => {
    const page = await visit(urlOf(PROSE));
    const looks = await page.$$eval(".alert > :first-child", (titles) =>
      titles.map((title) => [
        title.textContent,
        getComputedStyle(title).color,
        getComputedStyle(title, "::before").maskImage,
      ]),
    );
    expect(looks.map(([title]) => title)).toEqual(["Note", "Tip", "Important", "Warning", "Caution"]);
    expect([1, 2].map((column) => new Set(looks.map((look) => look[column])).size)).toEqual([5, 5]);
  });

  test("a footnote is numbered by its use, stands at the end, and leads back to each use", async () => {
    const page = await visit(urlOf(PROSE));
    expect(await page.$eval("article > p", (text) => text.textContent)).toMatch(
      /^A claim\[1\], another\[2\], and the first again\[1\]/,
    );
    await page.click("sup a");
    await eventually(
      page,
      () => document.querySelector("article > :last-child > :target")?.textContent,
    ).toMatch(/The first note\./);
    await page.click(":target a:last-child");
    await eventually(
      page,
      () => document.querySelector("sup:has(:target)")?.previousSibling.textContent,
    ).toBe(", and the first again");
  });

  test("images and diagrams follow the theme button", async () => {
    const page = await visit(urlOf(PROSE));
    for (const [images, isDark] of [
      [LIGHT, false],
      [DARK, true],
      [LIGHT, false],
    ]) {
      await eventually(page, hasLightArrows).toEqual([isDark]);
      await eventually(page, shownImages).toEqual(images);
      await page.click(".theme");
    }
  });

  test("on a phone, a diagram can be read, and it and a table scroll within the page", async () => {
    const page = await visit(urlOf(PROSE), PHONE);
    await page.waitForSelector("figure.diagram");
    const measured = await page.evaluate(() => {
      const svg = document.querySelector("figure.diagram svg");
      const boxes = [...document.querySelectorAll("figure.diagram, table")];
      for (const box of boxes) box.scrollLeft = 1000;
      return {
        scale: svg.getBoundingClientRect().width / svg.viewBox.baseVal.width,
        scrolls: boxes.map((box) => box.scrollLeft > 0 && box.tabIndex === 0),
        hasShadows: boxes.map((box) => getComputedStyle(box).backgroundAttachment.includes("local")),
        overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
      };
    });
    expect(measured).toEqual({
      scale: expect.closeTo(0.8, 1),
      scrolls: [true, true],
      hasShadows: [true, true],
      overflow: 0,
    });
  });

  test("axe finds nothing serious, in either theme", async () => {
    for (const options of [undefined, PHONE]) {
      const page = await visit(urlOf(PROSE), options);
      await page.waitForSelector("figure.diagram");
      expect(await seriousAxeViolations(page)).toEqual([]);
      await page.click(".theme");
      expect(await seriousAxeViolations(page)).toEqual([]);
    }
  });
});

test("with scripts off, images follow the system, and a diagram is its code", async () => {
  const page = await chromium(urlOf(PROSE), { javaScriptEnabled: false, colorScheme: "dark" });
  expect(await page.evaluate(shownImages)).toEqual(DARK);
  expect(await page.locator("pre.diagram").innerText()).toMatch(/^flowchart LR/);
  await page.getByRole("link", { name: "Footnote 2", exact: true }).click();
  expect(await page.locator(":target").innerText()).toMatch(/The second note/);
});

test("paper has the light images and diagram, what is folded, and nothing cut off", async () => {
  const page = await chromium(urlOf(PROSE), { ...PHONE, colorScheme: "dark" });
  await eventually(page, hasLightArrows).toEqual([true]);
  await page.emulateMedia({ media: "print" });
  expect([await page.evaluate(shownImages), await page.evaluate(hasLightArrows)]).toEqual([LIGHT, [false]]);
  expect(await page.locator("details p").evaluate((text) => text.checkVisibility())).toBe(true);
  const cut = await page.$$eval("table, figure", (boxes) =>
    boxes.filter((box) => box.scrollWidth > box.parentElement.clientWidth).map(({ tagName }) => tagName),
  );
  expect(cut).toEqual([]);
});
