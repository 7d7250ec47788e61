import { win32 } from "node:path";
import { expect, test } from "vitest";
import { ancestors, joinPath, withSlashes } from "./paths.ts";

const resolved = (...parts) => withSlashes(win32.resolve(...parts), win32.sep);

test.each([
  ["\\\\server\\share\\lib", ["//server/share/lib", "//server/share"]],
  ["C:\\work\\lib", ["C:/work/lib", "C:/work", "C:"]],
])("the Windows path %s keeps its root", (folder, above) => {
  expect(joinPath(resolved(folder), "../lib/./src/a.ts")).toBe(resolved(folder, "src", "a.ts"));
  expect(ancestors(resolved(folder))).toEqual(above);
});
