import { readdirSync, readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test, vi } from "vitest";
import { SourceFiles } from "./source-files.ts";

// File modes cannot stand in for this, as root and Windows ignore them.
vi.mock("node:fs", { spy: true });

const folder = fileURLToPath(new URL(".", import.meta.url));

test.each([
  ["read", readFileSync, "source-files.ts"],
  ["isFile", statSync, "source-files.ts"],
  ["list", readdirSync, "inner"],
])("a %s that the system refuses is an error with the place", (method, call, name) => {
  const files = new SourceFiles(folder);
  files.isFolder(files.root);
  call.mockImplementationOnce(() => {
    throw Object.assign(new Error("denied"), { code: "EACCES" });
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
