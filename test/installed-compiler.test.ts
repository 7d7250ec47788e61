import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, REPOSITORY } from "./project.testing.ts";

test.each(["build", "check", "inject"])(
  "%s refuses a compiler of another version, with the cause",
  (command) => {
    const project = createProject({
      "src/index.ts": "/** One. */\nexport const one = 1;\n",
      "docs/stage2/guide.md": "# Guide\n",
      "../own/package.json": '{ "type": "module" }',
      "../own/node_modules/typescript/package.json": '{ "name": "typescript", "version": "5.9.3" }',
    });
    cpSync(join(REPOSITORY, "dist"), project.path("../own/dist"), { recursive: true });
    const before = project.snapshot();
    const { status, stderr } = project.exec(process.execPath, ["../own/dist/cli.cjs", command]);
    expect(stderr).toMatch(
      /error: podstage needs its own copy of typescript 7\S+, and was given 5\.9\.3\. Exempt/,
    );
    expect(status).toBe(2);
    expect(project.snapshot()).toEqual(before);
  },
);
