import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Writes the licence of each library that has a file among the bundle's inputs. */
export function writeLicences(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice|copying)/i.test(file));
    const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
    return [`${name} ${version} (${license})`, ...texts].join("\n\n");
  });
  notices.push(readFileSync("packages/checker/data/LICENSE", "utf8").trim());
  writeFileSync(
    "dist/THIRD-PARTY-LICENSES.txt",
    `${[...new Set(notices)].sort().join(`\n\n${"-".repeat(80)}\n\n`)}\n`,
  );
}
