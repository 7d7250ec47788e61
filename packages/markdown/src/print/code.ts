/** Text as a code span, on one line. */
export function codeSpan(text: string): string {
  if (text === "") return "";
  const line = text.includes("\n")
    ? text.replace(/\s+/g, (space) => (space.includes("\n") ? " " : space))
    : text;
  const ticks = "`".repeat(longestRun(line, "`") + 1);
  // A reader drops one space from each end, if both have one.
  const padding = /^`|`$/.test(line) || (/^ /.test(line) && / $/.test(line) && line.trim() !== "") ? " " : "";
  return ticks + padding + line + padding + ticks;
}

/** Code in a fence that nothing inside it can close. */
export function codeFence(info: string, code: string): string {
  const mark = info.includes("`") ? "~" : "`";
  const fence = mark.repeat(Math.max(3, longestRun(code, mark) + 1));
  return `${fence}${info}\n${code === "" ? "" : `${code}\n`}${fence}`;
}

function longestRun(text: string, mark: "`" | "~"): number {
  const runs = text.includes(mark) ? (text.match(mark === "`" ? /`+/g : /~+/g) ?? []) : [];
  return [...runs].reduce((longest, run) => Math.max(longest, run.length), 0);
}
