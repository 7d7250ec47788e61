import { type Finding, formatPlace } from "@podstage/model";

const COLOURS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export type Colour = keyof typeof COLOURS;

const QUIET_MS = 10_000;

let progressShown = false;
let lastLine = 0;

/** Text in a colour, if the stream is a terminal and NO_COLOR is not set. */
export function paint(colour: Colour, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  return wantsColour(stream) ? `\u001b[${COLOURS[colour]}m${text}\u001b[0m` : text;
}

export function wantsColour(stream: NodeJS.WriteStream = process.stdout): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

/** A user's text with its control characters made visible, so that it cannot drive the terminal. */
export function escapeControls(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

/** Prints a line of the command's result. */
export function say(line: string): void {
  clearProgress();
  process.stdout.write(`${line}\n`);
}

/** Prints a line about the command's work, apart from its result. */
export function warn(line: string): void {
  clearProgress();
  process.stderr.write(`${line}\n`);
}

export function warnOf(findings: readonly Finding[]): void {
  for (const finding of findings) {
    const label = paint(finding.severity === "error" ? "red" : "yellow", finding.severity, process.stderr);
    warn(`${escapeControls(formatPlace(finding))}: ${label}: ${escapeControls(finding.message)}`);
  }
}

/** Shows the current step on a terminal. A pipe gets a line now and then, while a workspace's packages are gone through. */
export function showProgress(step: string): void {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") {
    if (!step.startsWith("[") || performance.now() - lastLine < QUIET_MS) return;
    lastLine = performance.now();
    warn(`${escapeControls(step)}…`);
    return;
  }
  process.stderr.write(`\r\u001b[K${paint("dim", `${escapeControls(step)}…`, process.stderr)}`);
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write("\r\u001b[K");
  progressShown = false;
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

/** A package of a workspace that could not be run counts as a command that could not. */
export function exitCodeOf(ok: boolean, findings: readonly Finding[]): number {
  if (findings.some(({ rule }) => rule === "package-failed")) return 2;
  return ok ? 0 : 1;
}
