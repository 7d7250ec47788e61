// Builds the sites of real libraries, and prints how often their search has the right result first in Chromium, and how soon.
//   npx tsx scripts/measure-search.ts [--cli dist/cli.cjs] [rxjs effect ky kysely]
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { chromium } from "playwright-core";
import { findBrowser } from "../packages/podstage/src/pdf/browser.ts";
import { asPublished, FACT_LIBRARIES } from "./benchmark/facts.ts";
import { measureSearch } from "./search/measure.ts";
import { HELD_OUT, TUNED } from "./search/queries.ts";

const { values, positionals } = parseArgs({
  options: { cli: { type: "string", default: "dist/cli.cjs" } },
  allowPositionals: true,
});
const libraries: typeof FACT_LIBRARIES = { ...FACT_LIBRARIES, ky: asPublished("ky", "2.2.0") };
const scratch = mkdtempSync(join(tmpdir(), "podstage-search-"));
const browser = await chromium.launch({ executablePath: findBrowser() });
const misses: string[] = [];

console.log("| Library | Right result first | First result | A key, median | A key, slowest |");
console.log("| --- | --- | --- | --- | --- |");
for (const [name, queries] of Object.entries({ ...TUNED, ...HELD_OUT })) {
  const library = libraries[name];
  if (!library || (positionals.length > 0 && !positionals.includes(name))) continue;
  const [root, site] = [join(scratch, name), join(scratch, name, "docs/html")];
  library.create(root);
  const command = [resolve(values.cli), "build", ...library.entries, "--format", "html", "--no-cache"];
  execFileSync(process.execPath, command, { cwd: root, stdio: "ignore" });
  for (const answer of Object.values(queries).flat()) requireAddress(site, answer);
  const page = await browser.newPage();
  // A README's images are on other hosts.
  await page.route(/^https?:/, (route) => route.abort());
  await page.goto(pathToFileURL(join(site, "index.html")).href);
  const { missed, loading, keys } = await measureSearch(page, queries);
  await page.close();
  keys.sort((a, b) => a - b);
  const count = Object.keys(queries).length;
  const times = [loading, keys[keys.length >> 1], keys.at(-1)].map((time) => `${time?.toFixed(0)} ms`);
  console.log(`| ${[library.title, `${count - missed.length} of ${count}`, ...times].join(" | ")} |`);
  misses.push(...missed.map((miss) => `- ${name}, ${miss}`));
}
console.log(`\n${misses.join("\n")}`);
await browser.close();
rmSync(scratch, { recursive: true });

function requireAddress(site: string, address: string): void {
  const [file = "", anchor] = address.split("#");
  const html = existsSync(join(site, file)) ? readFileSync(join(site, file), "utf8") : undefined;
  if (!html || (anchor && !html.includes(` id="${anchor}"`)))
    throw new Error(`The site has no ${address}. Correct the answer in scripts/search/queries.ts.`);
}
