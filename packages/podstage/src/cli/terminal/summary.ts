import { type ApiChange, type ApiChanges, remember } from "@podstage/model";
import type { FileReport, SyncResult } from "../../results.ts";
import { count, escapeControls, paint } from "./output.ts";

/** A summary names this many things at most. */
const MOST = 10;

/** One line for each of these folders, such as `stage2: 2 files written`. */
export function summariseFiles(report: FileReport, folders: readonly string[]): string[] {
  return folders.map((folder) => {
    const within = (paths: readonly string[]): number =>
      paths.filter((path) => stageOf(path) === folder).length;
    const [written, removed] = [within(report.written), within(report.removed)];
    const parts = [
      written > 0 ? `${count(written, "file")} written` : "",
      removed > 0 ? `${count(removed, "file")} removed` : "",
    ];
    return `${paint("bold", folder)}: ${parts.filter(Boolean).join(", ") || "up to date"}`;
  });
}

export function summariseSync(result: SyncResult): string[] {
  const conflicts = result.findings.filter(({ rule }) => rule === "conflict").length;
  const untouched = result.written.length + result.removed.length === 0;
  const { modules = [] } = result;
  return [
    ...(modules.length > 0
      ? [`${paint("bold", "modules")}: ${escapeControls(listOf(modules, 3 * MOST))}`]
      : []),
    ...summariseChanges(result.changes),
    ...(conflicts > 0 && untouched ? [] : summariseFiles(result, ["stage2"])),
    ...(conflicts > 0
      ? [paint("red", `${count(conflicts, "conflict")} to settle, by hand or with \`podstage resolve\``)]
      : []),
  ];
}

export function summariseRender(report: FileReport): string[] {
  const touched = new Set([...report.written, ...report.removed].map(stageOf));
  return summariseFiles(
    report,
    touched.size === 0 ? ["output"] : ["stage3", "html", "output"].filter((folder) => touched.has(folder)),
  );
}

export function summariseChanges(changes: ApiChanges): string[] {
  const { added, removed, changed } = changes;
  if (added.length + removed.length + changed.length === 0) return [];
  const hasSeveral = new Set([...added, ...removed, ...changed].map(({ module }) => module)).size > 1;
  // One line stands for a change that several modules pass on.
  const linesOf = (sign: string, list: readonly ApiChange[]): string[] => {
    const modules = new Map<string, Set<string>>();
    for (const { kind, name, formerName, module } of list)
      remember(modules, `${kind} ${formerName ? `${formerName} → ` : ""}${name}`, () => new Set()).add(
        module,
      );
    return [...modules].map(
      ([change, where]) =>
        `  ${sign} ${escapeControls(hasSeveral ? `${change} in ${listOf([...where], 3)}` : change)}`,
    );
  };
  return [
    `${paint("bold", "API")}: ${added.length} added, ${removed.length} removed, ${changed.length} changed`,
    ...abridge([
      ...linesOf(paint("green", "+"), added),
      ...linesOf(paint("red", "-"), removed),
      ...linesOf(paint("yellow", "~"), changed),
    ]),
  ];
}

export function abridge(lines: readonly string[]): string[] {
  return lines.length <= MOST + 1
    ? [...lines]
    : [...lines.slice(0, MOST), `  and ${lines.length - MOST} more`];
}

function listOf(names: readonly string[], most: number): string {
  return `${names.slice(0, most).join(", ")}${names.length > most ? ` and ${names.length - most} more` : ""}`;
}

/** A folder that the settings name counts as `output`. */
function stageOf(path: string): string {
  return /(?:^|\/)(stage[123]|\.base|html)\//.exec(path)?.[1] ?? "output";
}
