import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parsePage, printPage } from "@podstage/stage-format";
import { expect, test } from "vitest";
import { extract } from "./index.ts";
import { TSCONFIG } from "./project.testing.ts";

const FIXTURES = fileURLToPath(new URL("../../../stage-fixtures/extract", import.meta.url));

// `vitest -u` rewrites the expected pages.
test.each(readdirSync(FIXTURES))("%s", async (name) => {
  const root = join(FIXTURES, name);
  const overlay = new Map([
    [join(root, "package.json"), '{ "name": "fixture" }'],
    [join(root, "tsconfig.json"), TSCONFIG],
  ]);
  const { pages, warnings } = extract({ root, overlay });
  expect(warnings).toEqual([]);
  for (const page of pages) {
    const text = printPage(page);
    await expect(text).toMatchFileSnapshot(join(root, "stage1", page.path));
    expect(printPage(parsePage(text, page.path))).toBe(text);
  }
  expect(pages).toHaveLength(readdirSync(root).filter((file) => file.endsWith(".ts")).length);
});
