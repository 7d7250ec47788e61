// Types queries into a site's search box, and sees what comes first and how soon.
import type { Page } from "playwright-core";
import type { Queries } from "./queries.ts";

export interface Measured {
  /** Each query whose first result is not an answer, with the address that was first. */
  missed: string[];
  /** In milliseconds: from opening the search to its first result, and from each key to the results' layout. */
  loading: number;
  keys: number[];
}

/** Runs in the page. It gives the time that each key took, and the first result's address. */
const TYPE = `(query) => {
  const input = document.querySelector("[role=combobox]");
  const times = [...query].map((_, at) => {
    const start = performance.now();
    input.value = query.slice(0, at + 1);
    input.dispatchEvent(new Event("input"));
    document.querySelector("[role=listbox]").getBoundingClientRect();
    return performance.now() - start;
  });
  return [times, document.querySelector("[role=option]")?.getAttribute("href") ?? "nothing"];
}`;

/** @param page - Shows the site's `index.html`. */
export async function measureSearch(page: Page, queries: Queries): Promise<Measured> {
  const start = performance.now();
  await page.keyboard.type("/a");
  await page.getByRole("option").first().waitFor();
  const measured: Measured = { missed: [], loading: performance.now() - start, keys: [] };
  for (const [query, answers] of Object.entries(queries)) {
    const [times, first] = await page.evaluate<[number[], string]>(`(${TYPE})(${JSON.stringify(query)})`);
    measured.keys.push(...times);
    if (!answers.includes(first)) measured.missed.push(`${query}: ${first}`);
  }
  return measured;
}
