import { hunksOf, regionsOf } from "./regions.ts";

/** Merges two changes to a text line by line, as git does, with markers where they overlap. */
export function mergeLines(base: string, ours: string, theirs: string): string {
  const sides = { base: base.split("\n"), ours: ours.split("\n"), theirs: theirs.split("\n") };
  const regions = regionsOf(sides, hunksOf(sides.base, sides.ours), hunksOf(sides.base, sides.theirs));
  return regions
    .flatMap((region) => {
      if (region.changed === "theirs") return region.theirs;
      if (region.changed !== "both" || region.ours.join("\n") === region.theirs.join("\n"))
        return region.ours;
      return ["<<<<<<< saved during sync", ...region.ours, "=======", ...region.theirs, ">>>>>>> synced"];
    })
    .join("\n");
}
