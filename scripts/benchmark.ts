// Times podstage beside TypeDoc and `deno doc`, as whole processes on the same sources, and prints Markdown tables.
//   npx tsx scripts/benchmark.ts [--runs 5] [--peer-runs 3] [rxjs zod effect scaling]
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { generateLibrary } from "./benchmark/generated.ts";
import { type Cost, measure, medianOf } from "./benchmark/measure.ts";
import { peersFor } from "./benchmark/peers.ts";
import { copyLibrary, LIBRARIES } from "./libraries.ts";

type Library = keyof typeof LIBRARIES;

const CLI = fileURLToPath(new URL("../dist/cli.cjs", import.meta.url));

/** The source whose comment is edited, and whose stage2 page is: a large one that much else imports. */
const EDITED: Record<Library, string> = {
  rxjs: "src/internal/Observable",
  zod: "src/v4/classic/schemas",
  effect: "src/Option",
};

const { values, positionals } = parseArgs({
  options: { runs: { type: "string", default: "5" }, "peer-runs": { type: "string", default: "3" } },
  allowPositionals: true,
});
const [runs, peerRuns] = [Number(values.runs), Number(values["peer-runs"])];
const chosen = (name: string): boolean => positionals.length === 0 || positionals.includes(name);
const scratch = mkdtempSync(join(tmpdir(), "podstage-benchmark-"));
process.env.PODSTAGE_CACHE_DIR = join(scratch, "cache");

console.log(
  `${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}. Medians of ${runs} runs, and ${peerRuns} of each peer.`,
);
for (const name of Object.keys(LIBRARIES) as Library[]) if (chosen(name)) await benchmarkLibrary(name);
if (chosen("scaling")) await benchmarkScaling();
rmSync(scratch, { recursive: true });

async function benchmarkLibrary(name: Library): Promise<void> {
  const root = copyLibrary(name, LIBRARIES[name], join(scratch, name));
  const peers = peersFor(root, join(scratch, "peer-output"));
  const costs = new Map<string, Cost[]>();
  const time = async (label: string, command: readonly string[]): Promise<void> => {
    costs.set(label, [...(costs.get(label) ?? []), await measure(root, command)]);
  };
  const podstage = (...args: string[]): string[] => [process.execPath, CLI, ...args, "src/index.ts"];
  const edit = (file: string, pattern: RegExp, run: number): void =>
    writeFileSync(
      join(root, file),
      readFileSync(join(root, file), "utf8").replace(pattern, `$&Edit ${run}. `),
    );

  for (let run = 0; run < runs; run += 1) {
    makeCold(root);
    await time("cold build", podstage("build"));
    for (const [label, command] of run < peerRuns ? peers : []) {
      rmSync(join(scratch, "peer-output"), { recursive: true, force: true });
      await time(label, command);
    }
  }
  for (let run = 0; run < runs; run += 1) {
    edit(`${EDITED[name]}.ts`, /\/\*\*\s+(?:\* )?(?=\w(?:(?!\*\/|@internal)[\s\S])*\*\/\nexport )/, run);
    await time("build after editing a comment", podstage("build"));
    edit(`docs/stage2/${EDITED[name]}.md`, /^```\n\n(?=\w)/m, run);
    await time("build after editing stage2", podstage("build"));
  }
  writeFileSync(join(root, ".gitignore"), "node_modules\n");
  await measure(root, ["git", "init", "--quiet"]);
  await measure(root, ["git", "add", ".gitignore", "src", "docs/stage2", "docs/.base", "*.json"]);
  for (let run = 0; run < runs * 4; run += 1) {
    await time("node -e 0", [process.execPath, "-e", "0"]);
    await time("sync --check", podstage("sync", "--check"));
    await time("sync --check --staged", podstage("sync", "--check", "--staged"));
    await time("git's part of that", [
      "git",
      "ls-files",
      "--stage",
      "--modified",
      "--others",
      "--exclude-standard",
    ]);
  }

  const [cold, node] = [medianOf(costs.get("cold build") ?? []), medianOf(costs.get("node -e 0") ?? [])];
  console.log(
    `\n### ${name} ${LIBRARIES[name]}\n\n| Run | Time | Peak memory | Ratio |\n| --- | --- | --- | --- |`,
  );
  for (const [label, each] of costs) {
    const { seconds, megabytes } = medianOf(each);
    const ratio = label.startsWith("sync")
      ? `${(seconds / node.seconds).toFixed(1)} × \`node -e 0\``
      : `${(seconds / cold.seconds).toFixed(2)} × cold`;
    const brief = seconds < 0.2;
    console.log(
      `| ${label} | ${seconds.toFixed(brief ? 3 : 2)} s | ${brief ? "" : `${megabytes.toFixed(0)} MB`} | ${brief && !/sync|build/.test(label) ? "" : ratio} |`,
    );
  }
}

async function benchmarkScaling(): Promise<void> {
  console.log(
    "\n### Generated libraries\n\n| Shape | 2,000 exports | 20,000 exports | Time | Memory |\n| --- | --- | --- | --- | --- |",
  );
  for (const [shape, perFile] of [
    ["many files", 20],
    ["one file", Number.POSITIVE_INFINITY],
  ] as const) {
    const medians: Cost[] = [];
    for (const size of [2000, 20_000]) {
      const root = generateLibrary(join(scratch, `${shape} ${size}`), size, perFile);
      const costs: Cost[] = [];
      for (let run = 0; run < Math.min(runs, 3); run += 1) {
        makeCold(root);
        costs.push(await measure(root, [process.execPath, CLI, "build"]));
      }
      medians.push(medianOf(costs));
    }
    const cells = medians.map(
      ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`,
    );
    const growth = (["seconds", "megabytes"] as const).map(
      (key) => `${((medians[1]?.[key] ?? 0) / (medians[0]?.[key] ?? 1)).toFixed(1)} ×`,
    );
    console.log(`| ${[shape, ...cells, ...growth].join(" | ")} |`);
  }
}

function makeCold(root: string): void {
  for (const folder of [join(root, "docs"), join(scratch, "cache")])
    rmSync(folder, { recursive: true, force: true });
}
