import { comparePlaces, type Finding, formatPlace, remember } from "@podstage/model";
import { escapeControls, paint } from "../terminal/output.ts";

/** A file's lines, or none if there is no such file. */
export type LineReader = (file: string) => readonly string[];

/** What is only missing is summed up as coverage. */
const MISSING_PROSE = new Set([
  "missing-description",
  "undescribed-param",
  "undescribed-return",
  "missing-throws",
  "missing-section",
]);
/** More than these would not fit on a screen or two. */
const MOST = { framedErrors: 5, errors: 15, warnings: 10, warningsPerRule: 3, lines: 4 };
const FRAME_WIDTH = 100;

/** The errors, then the warnings. Unless it is abridged, each has a frame of the lines around it. */
export function prettyReport(findings: readonly Finding[], linesOf: LineReader, abridged: boolean): string[] {
  const framed = (finding: Finding): string[] => [
    ...describe(finding),
    ...frame(finding, linesOf(finding.file)),
    "",
  ];
  const [errors = [], warnings = []] = ["error", "warning"].map((severity) =>
    findings.filter((each) => each.severity === severity),
  );
  if (!abridged || findings.length <= MOST.framedErrors) return [...errors, ...warnings].flatMap(framed);

  const shownErrors = fairShare(errors, MOST.errors, MOST.errors);
  const shownWarnings = fairShare(
    warnings.filter(({ rule }) => !MISSING_PROSE.has(rule)),
    MOST.warnings,
    MOST.warningsPerRule,
  );
  const shown = new Set([...shownErrors, ...shownWarnings]);
  const omitted = [...byRule([...errors, ...warnings].filter((each) => !shown.has(each)))].map(
    ([rule, { length }]) => `${length} ${rule}`,
  );
  const brief = (finding: Finding): string[] => describe(finding).slice(0, MOST.lines);
  return [
    ...(errors.length <= MOST.framedErrors ? errors.flatMap(framed) : [...shownErrors.flatMap(brief), ""]),
    ...shownWarnings.flatMap(brief),
    ...(shownWarnings.length > 0 ? [""] : []),
    ...(omitted.length > 0
      ? [`Not shown: ${omitted.join(", ")}. List them with --rule NAME, or --all.`]
      : []),
  ];
}

/** The first few, taken from each rule in turn so that no rule hides another. */
function fairShare(findings: readonly Finding[], most: number, mostPerRule: number): Finding[] {
  const ranked = [...byRule(findings).values()].flatMap((own) =>
    own.slice(0, mostPerRule).map((finding, rank) => ({ finding, rank })),
  );
  return ranked
    .sort((a, b) => a.rank - b.rank)
    .slice(0, most)
    .map(({ finding }) => finding)
    .sort(comparePlaces);
}

function byRule(findings: readonly Finding[]): Map<string, Finding[]> {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) remember(groups, finding.rule, () => []).push(finding);
  return groups;
}

function describe(finding: Finding): string[] {
  const { severity, rule, message, source } = finding;
  const [first = "", ...rest] = escapeControls(message).split("\n");
  const label = paint(severity === "error" ? "red" : "yellow", severity);
  return [
    `${paint("bold", escapeControls(formatPlace(finding)))}: ${label}: ${first} ${paint("dim", `[${rule}]`)}`,
    ...(source ? [paint("dim", `  from the comment at ${escapeControls(source.file)}:${source.line}`)] : []),
    ...rest,
  ];
}

function frame({ line, column, severity }: Finding, lines: readonly string[]): string[] {
  if (lines[line - 1] === undefined) return [];
  const from = column > FRAME_WIDTH - 20 ? column - FRAME_WIDTH / 2 : 0;
  const gutter = (label: string): string => paint("dim", `${label.padStart(String(line + 1).length + 4)} |`);
  const visible = (text: string, end: number): string =>
    (from > 0 ? "…" : "") + escapeControls(text.slice(from, end)).replaceAll("\t", "  ");
  return [line - 1, line, line + 1].flatMap((number) => {
    const text = lines[number - 1] ?? "";
    if (number !== line && text.trim() === "") return [];
    const row = `${gutter(String(number))} ${visible(text, from + FRAME_WIDTH)}${text.length > from + FRAME_WIDTH ? "…" : ""}`;
    const caret =
      " ".repeat(visible(text, column - 1).length) + paint(severity === "error" ? "red" : "yellow", "^");
    return number === line ? [row, `${gutter("")} ${caret}`] : [row];
  });
}
