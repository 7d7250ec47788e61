// Times podstage beside an earlier commit of its own, TypeDoc and `deno doc`, as whole processes on the same sources, and
// prints Markdown tables. `facts` counts the published facts that the compiler confirms.
//   npx tsx scripts/benchmark.ts [--runs 5] [--peer-runs 3] [--baseline COMMIT] [rxjs zod effect workspace scaling facts]
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildsToCompare } from "./benchmark/builds.ts";
import { benchmarkFacts } from "./benchmark/facts.ts";
import { benchmarkProject } from "./benchmark/project.ts";
import { PROJECTS } from "./benchmark/projects.ts";
import { benchmarkScaling } from "./benchmark/scaling.ts";

const { values, positionals } = parseArgs({
  options: {
    runs: { type: "string", default: "5" },
    "peer-runs": { type: "string", default: "3" },
    // Version 0.2.0.
    baseline: { type: "string", default: "da8096f" },
  },
  allowPositionals: true,
});
const [runs, peerRuns] = [Number(values.runs), Number(values["peer-runs"])];
const isChosen = (name: string): boolean => positionals.length === 0 || positionals.includes(name);
const builds = buildsToCompare(values.baseline);
const scratch = mkdtempSync(join(tmpdir(), "podstage-benchmark-"));

console.log(
  `${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}. Medians of ${runs} runs, and ${peerRuns} of each peer.`,
);
for (const [name, project] of Object.entries(PROJECTS))
  if (isChosen(name))
    await benchmarkProject(project, { builds, folder: join(scratch, name), runs, peerRuns });
if (isChosen("scaling")) await benchmarkScaling(builds, join(scratch, "scaling"), Math.min(runs, 3));
if (isChosen("facts")) benchmarkFacts(builds[1].cli, join(scratch, "facts"));
rmSync(scratch, { recursive: true });
