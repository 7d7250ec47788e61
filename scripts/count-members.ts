// Holds a library's site against the compiler: is each property of a public alias, parameter or result on its page, with
// its comment? It shares no code with the extractor.
//
//   tsx scripts/count-members.ts FOLDER…
//
// Each folder needs a build with `--format html,json` first.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Expected, expectedProperties } from "./count-members/expected.ts";
import { Site } from "./count-members/site.ts";

const MOST_LISTED = Number(process.env.MOST_LISTED ?? 15);

for (const folder of process.argv.slice(2).map((path) => resolve(path))) {
  const site = new Site(join(folder, "docs"));
  const expected = expectedProperties(folder, site.entryPoints);
  const missing = new Map<string, string[]>();
  const add = ({ holder, name }: Expected, what: string): void =>
    void missing.set(holder, [...(missing.get(holder) ?? []), name + what]);
  for (const property of expected) {
    const found = site.find(property);
    if (found !== "all") add(property, found === "name" ? " (comment)" : "");
  }
  const count = expected.length - [...missing.values()].flat().length;
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  console.log(
    `${name} ${version}: ${count} of ${expected.length} (${((100 * count) / expected.length).toFixed(2)}%)`,
  );
  for (const [holder, names] of [...missing]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_LISTED))
    console.log(`  ${holder}: ${names.length} (${names.slice(0, 6).join(", ")})`);
}
