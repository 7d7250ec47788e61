import { relative, resolve, sep } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isInside, relativePath } from "./disk.ts";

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
