import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve, sep } from "node:path";
import { digestOf, digestOfParts } from "@podstage/model";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { isInside, readInParts, relativePath } from "./disk.ts";

const steps = fc.array(fc.constantFrom("a", "ab", "a b", ".a", "..a", "...", "文", ".", "..", ""), {
  maxLength: 4,
});
const paths = steps.map((names) => `/${names.join("/")}`);
const pairs = fc.oneof(
  fc.tuple(paths, paths),
  fc
    .tuple(paths, fc.constantFrom("", "/"), steps)
    .map(([top, gap, names]) => [top, top + gap + names.join("/")]),
);

test("paths relate as node:path says, however they are spelled", () => {
  const agrees = ([folder, path]) => {
    const names = relative(resolve(folder), resolve(path)).split(sep);
    expect(relativePath(folder, path)).toBe(names.join("/"));
    expect(isInside(folder, path)).toBe(names[0] !== "..");
  };
  fc.assert(fc.property(pairs, agrees), { seed: 1, numRuns: 5000 });
});

test.each([0, 1, 65_536, 200_001])("a file of %i bytes has the same digest in parts as whole", (size) => {
  const folder = mkdtempSync(join(tmpdir(), "podstage-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const bytes = Uint8Array.from({ length: size }, (_, index) => index % 251);
  writeFileSync(join(folder, "file"), bytes);
  expect(digestOfParts(readInParts(join(folder, "file")))).toBe(digestOf(bytes));
  expect([...readInParts(join(folder, "missing"))]).toEqual([]);
});
