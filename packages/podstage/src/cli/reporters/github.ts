import type { Finding } from "@podstage/model";
import { escapeControls } from "../terminal/output.ts";

/** Workflow commands, which GitHub Actions shows as annotations. Files are to be given from the repository's root. */
export function githubReport(findings: readonly Finding[]): string[] {
  return findings.map(({ severity, file, line, column, rule, message }) => {
    const properties = `file=${escapeProperty(file)},line=${line},col=${column},title=${escapeProperty(`podstage ${rule}`)}`;
    return `::${severity} ${properties}::${escapeData(message)}`;
  });
}

function escapeData(text: string): string {
  return escapeControls(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}
