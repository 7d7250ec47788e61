import { type Fence, readMarks, replaceFences } from "@podstage/markdown";
import { type Finding, positionAt, warning } from "@podstage/model";
import { codeKey } from "@podstage/tokenizer";
import { type ReadIncluded, readRegion } from "./regions.ts";

export interface Refreshed {
  /** The new text of each page that changes. */
  pages: Map<string, string>;
  findings: Finding[];
  /** The lines that a page has lost, and the file that their example follows. */
  replaced: { path: string; file: string; lines: string }[];
}

/** Whether a copy differs from its region by more than a formatter would change. */
export function isStaleCopy(copy: string, region: string): boolean {
  return codeKey(copy) !== codeKey(region);
}

/** Brings the included examples in stage2's texts level with their regions. */
export function refreshIncludes(
  read: ReadIncluded,
  texts: ReadonlyMap<string, string>,
  folder: string,
): Refreshed {
  const result: Refreshed = { pages: new Map(), findings: [], replaced: [] };
  for (const [path, text] of texts) {
    if (!text.includes("include=")) continue;
    const warn = (rule: string, { start }: Fence, message: string): void => {
      result.findings.push(warning(rule, { file: `${folder}/${path}`, ...positionAt(text, start) }, message));
    };
    const refreshed = replaceFences(text, (fence) => {
      const include = fence.closed ? readMarks(fence.info)?.include : undefined;
      if (include === undefined) return undefined;
      const region = readRegion(read, include);
      if (typeof region === "string") return void warn("broken-include", fence, region);
      if (!isStaleCopy(fence.code, region.shown)) return undefined;
      const lost = lostLines(fence.code, region.shown);
      if (lost !== "") {
        const message = `this example follows ${include}, so these lines were replaced:\n${lost}`;
        warn("include-replaced", fence, message);
        result.replaced.push({ path, file: region.file, lines: lost });
      }
      return { info: fence.info, code: region.shown };
    });
    if (refreshed !== text) result.pages.set(path, refreshed);
  }
  return result;
}

function lostLines(before: string, after: string): string {
  const kept = new Set(after.split("\n").map(codeKey));
  return before
    .split("\n")
    .filter((line) => line.trim() !== "" && !kept.has(codeKey(line)))
    .map((line) => `  ${line}`)
    .join("\n");
}
