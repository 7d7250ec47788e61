// Times cold builds of generated libraries, at one size and at ten times that.
import { join } from "node:path";
import { type Build, copiesOf } from "./builds.ts";
import { generateChain, generateLibrary, generateWorkspace } from "./generated.ts";
import { type Cost, cellOf, measure, medianOf } from "./measure.ts";

const SHAPES: Record<string, (root: string, times: number) => void> = {
  "2,000 exports, 20 a file": (root, times) => generateLibrary(root, 2000 * times, 20),
  "2,000 exports in one file": (root, times) => generateLibrary(root, 2000 * times, Number.POSITIVE_INFINITY),
  "4 packages of 100 exports": (root, times) => generateWorkspace(root, 4 * times),
  "20 types, each derived from the last": (root, times) => generateChain(root, 20 * times),
};

export async function benchmarkScaling(
  builds: readonly Build[],
  folder: string,
  runs: number,
): Promise<void> {
  const names = builds.map(({ name }) => name).join(" | ");
  console.log(
    `\n### Generated libraries\n\n| Shape | Size | Run | ${names} |\n| --- | --- | --- | --- | --- |`,
  );
  for (const [index, [shape, generate]] of Object.entries(SHAPES).entries()) {
    for (const times of [1, 10]) {
      const copies = copiesOf(builds, join(folder, `${index}-${times}`), (root) => generate(root, times));
      const costs = copies.map((copy) => ({ copy, cold: [] as Cost[], warm: [] as Cost[] }));
      for (let run = 0; run < runs; run += 1) {
        for (const { copy, cold, warm } of costs) {
          copy.makeCold();
          for (const each of [cold, warm]) each.push(await measure(copy.root, copy.command("build")));
        }
      }
      for (const [kind, label] of [
        ["cold", "Cold"],
        ["warm", "Nothing changed"],
      ] as const) {
        const cells = costs.map((each) => cellOf(medianOf(each[kind])));
        console.log(`| ${[shape, `${times} ×`, label, ...cells].join(" | ")} |`);
      }
    }
  }
}
