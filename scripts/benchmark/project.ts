// Times each command on a real project. The builds take turns at each, as the machine's speed drifts.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Build, type Copy, copiesOf } from "./builds.ts";
import { type Cost, cellOf, measure, medianOf } from "./measure.ts";
import { peersFor } from "./peers.ts";
import type { Project } from "./projects.ts";
import { measureReloads } from "./reload.ts";

interface Settings {
  builds: readonly [Build, Build];
  folder: string;
  runs: number;
  peerRuns: number;
}

/** The start of the first body of a function or a method, and the end of the first exported function's parameters. */
const BODY = /^(?! \*|\s*(?:if|for|while|switch|\})).*(?:\)|=>|\): [^=;{]+) \{\n/m;
const PARAMETERS = /^export (?:function|const) [^(\n]*\([^()\n]*?(?=\)(?::| =>))/m;
/** The start of the first description. */
const PROSE = /^```\n\n(?=\w)/m;

export async function benchmarkProject(project: Project, settings: Settings): Promise<void> {
  const { builds, folder, runs, peerRuns } = settings;
  const { central, outlying, internal } = project.edited;
  const copies = copiesOf(builds, folder, project.create);
  const rows = new Map<string, Cost[][]>();
  const note = (label: string, column: number, ...costs: Cost[]): void => {
    const row = rows.get(label) ?? copies.map(() => []);
    rows.set(label, row);
    row[column]?.push(...costs);
  };
  const time = async (label: string, args: string[], prepare?: (copy: Copy) => void): Promise<void> => {
    for (const [column, copy] of copies.entries()) {
      prepare?.(copy);
      note(
        label,
        column,
        await measure(copy.root, copy.command(...args, ...project.entries), args[0] === "check"),
      );
    }
  };
  const timeOther = async (label: string, command: readonly string[]): Promise<void> =>
    note(label, 1, await measure(last.root, command));
  const last = copies.at(-1) as Copy;
  const editPage = (copy: Copy): void =>
    edit(copy, central.replace(/(src\/.*)\.ts$/, "docs/stage2/$1.md"), PROSE, () => "Edit. ");
  const editBody = (file: string) => (copy: Copy) => edit(copy, file, BODY, () => "void 0;\n");
  const coldWith = (config: object) => (copy: Copy) => {
    copy.makeCold();
    writeFileSync(join(copy.root, "podstage.config.json"), JSON.stringify(config));
  };

  const output = join(folder, "peer-output");
  for (let run = 0; run < runs; run += 1) {
    const perSymbol = { formats: ["html"], render: { pagePer: "symbol" } };
    await time("Cold `build`, HTML with a page for each symbol", ["build"], coldWith(perSymbol));
    await time("Cold `build`", ["build"], coldWith({}));
    for (const [label, command] of run < peerRuns ? peersFor(project.peerEntries(last.root), output) : []) {
      rmSync(output, { recursive: true, force: true });
      await timeOther(label, command);
    }
  }
  for (let run = 0; run < runs; run += 1) {
    await time("`sync --check` after a body edit", ["sync", "--check"], editBody(central));
    if (internal) await time("The same in an internal file", ["sync", "--check"], editBody(internal));
    for (const [label, file] of Object.entries({ outlying, central })) {
      if (!PARAMETERS.test(readFileSync(join(last.root, file), "utf8"))) continue;
      const added = (found: string): string => `${found.endsWith("(") ? "" : ", "}added${run}?: number`;
      await time(`\`build\` after a signature edit, ${label}`, ["build"], (copy) =>
        edit(copy, file, PARAMETERS, added),
      );
    }
    await time("`check` after those edits", ["check"]);
    await time("`check` after a prose edit", ["check"], editPage);
    await time("`build` after a prose edit", ["build"], editPage);
    await time("`build` with nothing changed", ["build"]);
  }
  for (const [column, copy] of copies.entries()) {
    const serve = copy.command("serve", "--port", "0", ...project.entries);
    note(
      "`serve`, from a prose edit to the page",
      column,
      ...(await measureReloads(copy.root, serve, () => editPage(copy), runs)),
    );
    writeFileSync(join(copy.root, ".gitignore"), "node_modules\nstage1\nstage3\nhtml\n");
    await measure(copy.root, ["git", "init", "--quiet"]);
    await measure(copy.root, ["git", "add", "."]);
  }
  for (let run = 0; run < runs * 4; run += 1) {
    await time("`sync --check` with nothing changed", ["sync", "--check"]);
    await time("The same with `--staged`", ["sync", "--check", "--staged"]);
    await timeOther("`node -e 0`", [process.execPath, "-e", "0"]);
  }

  console.log(
    `\n### ${project.title}\n\n| Run | ${builds[0].name} | ${builds[1].name} | Share of the time |`,
  );
  console.log("| --- | --- | --- | --- |");
  for (const [label, row] of rows) {
    const [before, now] = row.map((costs) => (costs.length > 0 ? medianOf(costs) : undefined));
    const share = before && now ? (now.seconds / before.seconds).toFixed(2) : "";
    console.log(`| ${[label, before ? cellOf(before) : "", now ? cellOf(now) : "", share].join(" | ")} |`);
  }
}

/** Adds some text after the first match of a pattern. */
function edit({ root }: Copy, file: string, pattern: RegExp, added: (found: string) => string): void {
  const text = readFileSync(join(root, file), "utf8");
  if (!pattern.test(text)) throw new Error(`${file} has nothing like ${pattern}.`);
  writeFileSync(
    join(root, file),
    text.replace(pattern, (found) => found + added(found)),
  );
}
