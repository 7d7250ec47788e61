// Projects that are built once for a whole test file, and a check of what they publish.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { afterAll } from "vitest";
import { copyLibrary, LIBRARIES } from "../scripts/libraries.ts";
import { projectIn, REPOSITORY, scratchFolder } from "./project.testing.ts";

/** An empty project that lasts as long as the test file. Call it outside any test. */
export function sharedProject() {
  const folder = scratchFolder();
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return projectIn(folder);
}

export function buildLibrary(project, name, ...flags) {
  copyLibrary(name, LIBRARIES[name], project.root);
  project.ok("build", "src/index.ts", ...flags);
}

/** Builds each `stage-fixtures/output-NAME` as the module `cases/NAME`. */
export function buildOutputCases(project) {
  const fixtures = join(REPOSITORY, "stage-fixtures");
  const names = readdirSync(fixtures).flatMap((folder) => /^output-(.*)/.exec(folder)?.[1] ?? []);
  const exports = Object.fromEntries(names.map((name) => [`./${name}`, `./src/${name}.ts`]));
  project.write({ "package.json": JSON.stringify({ name: "cases", type: "module", exports }) });
  for (const name of names)
    project.write({ [`src/${name}.ts`]: readFileSync(join(fixtures, `output-${name}/src/index.ts`)) });
  project.ok("build");
}

/** Follows every relative address in a folder of HTML. Gives the faults, and how many addresses there were. */
export function checkLinks(folder) {
  const files = new Set(readdirSync(folder, { recursive: true }));
  const pages = new Map(
    [...files]
      .filter((file) => file.endsWith(".html"))
      .map((file) => [file, readFileSync(join(folder, file), "utf8")]),
  );
  const faults = [];
  const anchors = new Map();
  for (const [file, html] of pages) {
    const ids = [...html.matchAll(/<[a-z][^<>]* id="([^"]*)"/g)].map(([, id]) => id);
    anchors.set(file, new Set(ids));
    if (new Set(ids.map((id) => id.toLowerCase())).size < ids.length) faults.push(`${file} repeats an id`);
  }
  let count = 0;
  for (const [file, html] of pages) {
    for (const [, address] of html.matchAll(/<[a-z][^<>]* (?:href|src)="(?![a-z]+:)([^"]*)"/g)) {
      const [path, anchor] = address.split("#").map(decodeURIComponent);
      const target = path === "" ? file : posix.join(path.startsWith("/") ? "." : posix.dirname(file), path);
      if (!files.has(target) || (anchor && !anchors.get(target)?.has(anchor)))
        faults.push(`${file}: ${address}`);
      count++;
    }
  }
  return { faults, count };
}
