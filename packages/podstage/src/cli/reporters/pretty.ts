import { type Finding, formatPlace } from "@podstage/model";
import { count, inert, paint } from "../terminal/output.ts";

/** A file's lines, or none if there is no such file. */
export type LineReader = (file: string) => readonly string[];

/** More of one rule's warnings than this would bury everything else. */
const WARNINGS_PER_RULE = 10;
const FRAME_WIDTH = 100;

/** Each finding with a frame of the lines around it. The errors come last, where a terminal shows them. */
export function prettyReport(findings: readonly Finding[], linesOf: LineReader, abridged: boolean): string[] {
  const tallies = new Map<string, number>();
  const warnings = findings.filter(({ severity, rule }) => {
    if (severity === "error") return false;
    tallies.set(rule, (tallies.get(rule) ?? 0) + 1);
    return !abridged || (tallies.get(rule) ?? 0) <= WARNINGS_PER_RULE;
  });
  const omitted = [...tallies]
    .filter(([, tally]) => abridged && tally > WARNINGS_PER_RULE)
    .map(
      ([rule, tally]) =>
        `${count(tally - WARNINGS_PER_RULE, `more ${rule} warning`)}: see all with --rule ${rule}`,
    );
  const shown = [...warnings, ...findings.filter(({ severity }) => severity === "error")];
  return [
    ...shown.flatMap((finding) => [...describe(finding), ...frame(finding, linesOf(finding.file)), ""]),
    ...omitted,
  ];
}

function describe(finding: Finding): string[] {
  const { severity, rule, message } = finding;
  const [first = "", ...rest] = inert(message).split("\n");
  const label = paint(severity === "error" ? "red" : "yellow", severity);
  return [
    `${paint("bold", inert(formatPlace(finding)))}: ${label}: ${first} ${paint("dim", `[${rule}]`)}`,
    ...rest,
  ];
}

function frame({ line, column, severity }: Finding, lines: readonly string[]): string[] {
  if (lines[line - 1] === undefined) return [];
  const from = column > FRAME_WIDTH - 20 ? column - FRAME_WIDTH / 2 : 0;
  const gutter = (label: string): string => paint("dim", `${label.padStart(String(line + 1).length + 4)} |`);
  const visible = (text: string, end: number): string =>
    (from > 0 ? "…" : "") + inert(text.slice(from, end)).replaceAll("\t", "  ");
  return [line - 1, line, line + 1].flatMap((number) => {
    const text = lines[number - 1] ?? "";
    if (number !== line && text.trim() === "") return [];
    const row = `${gutter(String(number))} ${visible(text, from + FRAME_WIDTH)}${text.length > from + FRAME_WIDTH ? "…" : ""}`;
    const caret =
      " ".repeat(visible(text, column - 1).length) + paint(severity === "error" ? "red" : "yellow", "^");
    return number === line ? [row, `${gutter("")} ${caret}`] : [row];
  });
}
