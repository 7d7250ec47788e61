// Times podstage beside TypeDoc and `deno doc`, as whole processes on the same sources, and prints Markdown tables.
//   npx tsx scripts/benchmark.ts [--runs 5] [--peer-runs 3] [rxjs zod effect scaling]
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { generateChain, generateLibrary, generateWorkspace } from "./benchmark/generated.ts";
import { type Cost, measure, medianOf } from "./benchmark/measure.ts";
import { peersFor } from "./benchmark/peers.ts";
import { measureReloads } from "./benchmark/reload.ts";
import { copyLibrary, LIBRARIES } from "./libraries.ts";

type Library = keyof typeof LIBRARIES;

const CLI = fileURLToPath(new URL("../dist/cli.cjs", import.meta.url));

/** The sources that are edited: a large one that much else imports, one that little else does, and one that exports nothing public. */
const EDITED: Record<Library, { central: string; outlying: string; internal?: string }> = {
  rxjs: { central: "src/internal/Observable", outlying: "src/internal/operators/pairwise" },
  zod: { central: "src/v4/classic/schemas", outlying: "src/v4/classic/coerce" },
  effect: { central: "src/Option", outlying: "src/Graph", internal: "src/internal/core" },
};

/** The start of the first body of a function or a method, and the end of the first exported function's parameters. */
const BODY = /^(?! \*|\s*(?:if|for|while|switch|\})).*(?:\)|=>|\): [^=;{]+) \{\n/m;
const PARAMETERS = /^export (?:function|const) [^(\n]*\([^()\n]*?(?=\)(?::| =>))/m;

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
  const time = async (label: string, command: readonly string[], mayFindFaults = false): Promise<void> => {
    costs.set(label, [...(costs.get(label) ?? []), await measure(root, command, mayFindFaults)]);
  };
  const podstage = (...args: string[]): string[] => [process.execPath, CLI, ...args, "src/index.ts"];
  const edit = (file: string, pattern: RegExp, added: (found: string) => string): void => {
    const text = readFileSync(join(root, file), "utf8");
    if (!pattern.test(text)) throw new Error(`${file} has nothing like ${pattern}.`);
    writeFileSync(
      join(root, file),
      text.replace(pattern, (found) => found + added(found)),
    );
  };
  const { central, outlying, internal } = EDITED[name];
  const editPage = (): void => edit(`docs/stage2/${central}.md`, /^```\n\n(?=\w)/m, () => "Edit. ");
  const config = join(root, "podstage.config.json");

  for (let run = 0; run < runs; run += 1) {
    makeCold(root);
    writeFileSync(config, '{ "formats": ["html"], "render": { "pagePer": "symbol" } }');
    await time("cold build, HTML with a page for each symbol", podstage("build"));
    makeCold(root);
    rmSync(config);
    await time("cold build", podstage("build"));
    for (const [label, command] of run < peerRuns ? peers : []) {
      rmSync(join(scratch, "peer-output"), { recursive: true, force: true });
      await time(label, command);
    }
  }
  for (let run = 0; run < runs; run += 1) {
    edit(`${central}.ts`, BODY, () => "void 0;\n");
    await time("the hook after a body edit", podstage("sync", "--check"));
    if (internal) {
      edit(`${internal}.ts`, BODY, () => "void 0;\n");
      await time("the hook after a body edit in an internal file", podstage("sync", "--check"));
    }
    for (const [label, file] of Object.entries({ outlying, central }).filter(([, file]) =>
      PARAMETERS.test(readFileSync(join(root, `${file}.ts`), "utf8")),
    )) {
      edit(`${file}.ts`, PARAMETERS, (found) => `${found.endsWith("(") ? "" : ", "}added${run}?: number`);
      await time(`build after a signature edit, ${label}`, podstage("build"));
    }
    editPage();
    await time("`check` after a stage2 edit", podstage("check"), true);
    await time("build after a stage2 edit", podstage("build"));
  }
  costs.set(
    "reload under serve",
    await measureReloads(root, podstage("serve", "--port", "0"), editPage, runs),
  );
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
      `| ${label} | ${seconds.toFixed(brief ? 3 : 2)} s | ${brief || megabytes === 0 ? "" : `${megabytes.toFixed(0)} MB`} | ${brief && !/sync|build/.test(label) ? "" : ratio} |`,
    );
  }
}

async function benchmarkScaling(): Promise<void> {
  console.log(
    "\n### Generated libraries\n\n| Shape | At that size | At ten times that | Time | Memory |\n| --- | --- | --- | --- | --- |",
  );
  const shapes: Record<string, (root: string, times: number) => string> = {
    "2,000 exports, 20 a file": (root, times) => generateLibrary(root, 2000 * times, 20),
    "2,000 exports in one file": (root, times) =>
      generateLibrary(root, 2000 * times, Number.POSITIVE_INFINITY),
    "4 packages of 100 exports": (root, times) => generateWorkspace(root, 4 * times),
    "20 types, each derived from the last": (root, times) => generateChain(root, 20 * times),
  };
  for (const [index, [shape, generate]] of Object.entries(shapes).entries()) {
    const medians: Cost[] = [];
    for (const times of [1, 10]) {
      const root = generate(join(scratch, `shape-${index}-${times}`), times);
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
  const packages = existsSync(join(root, "packages")) ? readdirSync(join(root, "packages")) : [];
  for (const folder of [
    join(root, "docs"),
    join(scratch, "cache"),
    ...packages.map((name) => join(root, "packages", name, "docs")),
  ])
    rmSync(folder, { recursive: true, force: true });
}
