// Each folder of stage-fixtures/sync holds a source before and after a change, the stage2 page as a person left it, and
// the stage2 that a sync must give. `vitest -u` rewrites the last.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, REPOSITORY } from "./project.testing.ts";

const FOLDER = join(REPOSITORY, "stage-fixtures/sync");

test.each(readdirSync(FOLDER))("%s", async (name) => {
  const read = (file) => readFileSync(join(FOLDER, name, file), "utf8");
  const project = createProject({
    "src/index.ts": 'export * from "./lib.js";\n',
    "src/lib.ts": read("before.ts"),
  });
  project.ok("sync");
  project.write({ "docs/stage2/src/lib.md": read("edited.md"), "src/lib.ts": read("after.ts") });
  const { status, stderr, stdout } = project.run("sync");

  const { "src/index.md": _, ...pages } = project.snapshot("docs/stage2");
  for (const [path, text] of Object.entries(pages)) {
    await expect(text).toMatchFileSnapshot(
      join(FOLDER, name, path.startsWith("_orphans") ? "orphans.md" : "synced.md"),
    );
  }
  await expect(`${stderr}${stdout}exit ${status}\n`).toMatchFileSnapshot(join(FOLDER, name, "output.txt"));
});
