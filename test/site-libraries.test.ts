import { readdirSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { checkLinks } from "../scripts/check-links.ts";
import { measureSearch } from "../scripts/search/measure.ts";
import { TUNED } from "../scripts/search/queries.ts";
import { seriousAxeViolations, sharedBrowser } from "./browser.testing.ts";
import { buildLibrary, sharedProject } from "./published.testing.ts";

const projects = { rxjs: sharedProject(), effect: sharedProject() };
const visit = sharedBrowser({ allowsImages: true });
const open = (name, file) => visit(pathToFileURL(projects[name].path(`docs/html/${file}`)).href);

beforeAll(() => {
  for (const [name, project] of Object.entries(projects)) buildLibrary(project, name, "--format", "html");
});

test.each(["rxjs", "effect"])("%s has no dead link or anchor", (name) => {
  const { faults, count } = checkLinks(projects[name].path("docs/html"));
  expect(faults).toEqual([]);
  expect(count).toBeGreaterThan(2000);
});

test.each([
  ["rxjs", "index.html"],
  ["rxjs", "rxjs.html"],
  ["rxjs", "rxjs/class-observable.html"],
  ["effect", "modules.html"],
  ["effect", "effect-duration.html"],
])("%s's %s has no serious accessibility fault", async (name, file) => {
  expect(await seriousAxeViolations(await open(name, file))).toEqual([]);
});

test.each([
  ["rxjs", "map", "rxjs/func-map.html"],
  ["rxjs", "subject", "rxjs/class-subject.html"],
  ["rxjs", "Observable.pipe", "rxjs/class-observable.html#class-observable.pipe"],
  ["rxjs", "converts a callback API", "rxjs/func-bind-callback.html"],
  ["effect", "Option", "effect-option.html"],
  ["effect", "Option.flatMap", "effect-option/func-flat-map.html"],
])("in %s, searching for %s leads to %s", async (name, query, address) => {
  const page = await open(name, "index.html");
  await page.keyboard.type(`/${query}`);
  await page.getByRole("option").first().waitFor();
  await page.keyboard.press("Enter");
  await page.waitForURL(`**/${address}`);
  expect(await page.locator(":target").count()).toBe(address.includes("#") ? 1 : 0);
});

test("a small module's page stays small in a large API, and the sidebar still reaches the others", async () => {
  expect(statSync(projects.effect.path("docs/html/effect-symbol.html")).size).toBeLessThan(8000);
  const page = await open("effect", "effect-symbol.html");
  const sidebar = page.getByRole("navigation");
  await sidebar.getByRole("button", { name: "Contents of Array", exact: true }).click();
  await sidebar.getByRole("link", { name: "ReadonlyArray", exact: true }).click();
  await page.waitForURL("**/effect-array-readonlyarray.html");
  expect(await page.locator("h1").textContent()).toBe("Array.ReadonlyArray");
});

test.each(["rxjs", "effect"])("no page of %s is over 300 kB", (name) => {
  const folder = projects[name].path("docs/html");
  const pages = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".html"));
  expect(pages.filter((file) => statSync(`${folder}/${file}`).size > 300_000)).toEqual([]);
});

test.each([
  ["#func-retry", "rxjs/func-retry.html", "retry"],
  ["#class-observable.pipe", "rxjs/class-observable.html#class-observable.pipe", "Observable"],
])("rxjs.html%s lands on its entry, and without JavaScript on its row", async (anchor, address, name) => {
  const url = pathToFileURL(projects.rxjs.path("docs/html/rxjs.html")).href + anchor;
  await (await visit(url)).waitForURL(`**/${address}`);
  const plain = await visit(url, { javaScriptEnabled: false });
  expect(await plain.locator("dt:has(:target) a").textContent()).toBe(name);
});

/** Each query, with the names of the entries that answer it. */
const QUERIES = {
  rxjs: {
    swithcMap: ["switchMap"],
    debouce: ["debounce", "debounceTime"],
    "combine latest": ["combineLatest"],
    BehaviourSubject: ["BehaviorSubject"],
    untilchanged: ["distinctUntilChanged"],
    "until changed": ["distinctUntilChanged"],
    resetOnSuccess: ["RetryConfig.resetOnSuccess"],
    refcount: ["refCount"],
    unsubscribe: ["Subscription.unsubscribe", "Subscriber.unsubscribe"],
    "convert observable to promise": ["firstValueFrom", "lastValueFrom", "Observable.toPromise"],
    "handle errors": ["catchError"],
    "emit numbers periodically": ["interval"],
    "DOM event listener": ["fromEvent", "fromEventPattern"],
    "side effects": ["tap"],
    "wait for all to complete": ["forkJoin"],
  },
  effect: {
    runPromse: ["runPromise"],
    "run sync": ["runSync"],
    acquireRelase: ["acquireRelease"],
    "catch tag": ["catchTag"],
    exponental: ["exponential"],
    "Option.getOrElse": ["getOrElse"],
    "hashmap set": ["set"],
    fromNullable: ["fromNullable"],
    "decode unknown": ["decodeUnknown"],
    semaphor: ["Semaphore", "makeSemaphore"],
    "remove duplicates from array": ["dedupe", "dedupeWith"],
    "retry a failing effect": ["retry"],
    "bounded queue": ["bounded"],
    "pause for a duration": ["sleep", "delay"],
    "first element of array": ["head", "headNonEmpty"],
  },
};

test("for at least 24 of 30 queries, the right entry is among the first three", async () => {
  const missed = [];
  for (const [name, queries] of Object.entries(QUERIES)) {
    const page = await open(name, "index.html");
    await page.keyboard.type("/map");
    await page.getByRole("option").first().waitFor();
    for (const [query, answers] of Object.entries(queries)) {
      await page.getByRole("combobox").fill(query);
      const found = (await page.getByRole("option").locator("b").allTextContents()).slice(0, 3);
      // All of effect's names are in a namespace.
      const names = found.map((each) => (name === "effect" ? each.replace(/^\w+\./, "") : each));
      if (!names.some((each) => answers.includes(each))) missed.push(`${query}: ${found.join(", ")}`);
    }
  }
  expect(missed.length, missed.join("\n")).toBeLessThanOrEqual(6);
});

test.each(["rxjs", "effect"])(
  "in %s, the right result is first for 90%% of the measured queries",
  async (name) => {
    const { missed } = await measureSearch(await open(name, "index.html"), TUNED[name]);
    expect(missed.length, missed.join("\n")).toBeLessThanOrEqual(Object.keys(TUNED[name]).length / 10);
  },
);
