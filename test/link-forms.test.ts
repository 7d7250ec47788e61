import { expect, test } from "vitest";
import { findings, syncedProject } from "./check.testing.ts";

test("each way to name a member is a link, and a wrong one is still reported", () => {
  const project = syncedProject({
    "src/index.ts": `export interface Opts { deep: { inner: { most: 1 } } }
      export class Pen {
        constructor() {}
        /** {@link this.erase a} {@link Opts.deep.inner.most b} {@link Opts["deep"] c} {@link Pen.(:constructor) d} {@link Opts.deep.outer e} */
        write() {}
        erase() {}
      }`,
  });
  project.ok("render");
  expect(project.read("docs/stage3/demo.md")).toContain(
    "[a](#class-pen.erase) [b](#interface-opts.deep) [c](#interface-opts.deep) [d](#class-pen--constructor) e",
  );
  expect(findings(project, "--rule", "broken-symbol-link")).toMatchObject([
    { message: expect.stringContaining("Opts.deep.outer") },
  ]);
});

test("what is exported by name and as the default is imported as the default", () => {
  const project = syncedProject({ "src/index.ts": "export function boot() {}\nexport default boot;\n" });
  project.ok("render");
  expect(project.read("docs/html/demo/func-boot.html").replace(/<[^>]+>/g, "")).toMatch(
    /import boot from \S*demo/,
  );
});
