import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { SourceFiles } from "./source-files.ts";

const folder = fileURLToPath(new URL(".", import.meta.url));

test.each([
  ["read", "readFileSync", "source-files.ts"],
  ["isFile", "statSync", "source-files.ts"],
  ["list", "readdirSync", "inner"],
])("a %s that the system refuses is an error with the place", (method, call, name) => {
  const files = new SourceFiles(folder);
  files.isFolder(files.root);
  // File modes cannot stand in for this, as root and Windows ignore them.
  const spy = vi.spyOn(fs, call).mockImplementationOnce(() => {
    throw Object.assign(new Error("denied"), { code: "EACCES" });
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
  expect(() => files[method](files.resolve(name))).toThrow(
    new RegExp(`${name}.*cannot be read \\(EACCES\\)`),
  );
});

test("a missing file is no error, also below a file", () => {
  const files = new SourceFiles(folder);
  expect(files.read(files.resolve("none.ts"))).toBeUndefined();
  expect(files.list(files.resolve("files.ts/inner"))).toEqual({ files: [], directories: [] });
});
