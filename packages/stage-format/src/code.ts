/** The info string that marks a fence as a signature. */
export const SIGNATURE_INFO = /^(?:ts|typescript)\s+signature$/i;

/** Text as a Markdown code span, on one line. */
export function codeSpan(text: string): string {
  if (!/[`\n]|^ | $/.test(text)) return `\`${text}\``;
  const line = text.replace(/\s+/g, (space) => (space.includes("\n") ? " " : space));
  const ticks = "`".repeat(longestRun(line, /`+/g) + 1);
  const padding = /^[` ]|[` ]$/.test(line) ? " " : "";
  return `${ticks}${padding}${line}${padding}${ticks}`;
}

/** Reads the code span that starts at `start`, if one does. */
export function readCodeSpan(text: string, start: number): { value: string; end: number } | undefined {
  if (text[start] !== "`") return undefined;
  const endOfRun = (from: number): number => {
    let end = from;
    while (text[end] === "`") end += 1;
    return end;
  };
  const inside = endOfRun(start);
  for (let close = text.indexOf("`", inside); close !== -1; close = text.indexOf("`", endOfRun(close))) {
    if (endOfRun(close) - close !== inside - start) continue;
    const written = text.slice(inside, close);
    const value = written.includes("\n") ? written.replace(/\n[ \t]*/g, " ") : written;
    const padded = value.startsWith(" ") && value.endsWith(" ") && value.trim() !== "";
    return { value: padded ? value.slice(1, -1) : value, end: endOfRun(close) };
  }
  return undefined;
}

/** Code in a fence that nothing inside it can close. */
export function codeFence(info: string, code: string): string {
  if (code !== "" && !code.includes("```") && !info.includes("`")) return `\`\`\`${info}\n${code}\n\`\`\``;
  const mark = info.includes("`") ? "~" : "`";
  const inner = longestRun(code, mark === "`" ? /`{3,}/g : /~{3,}/g);
  const fence = mark.repeat(Math.max(3, inner + 1));
  return `${fence}${info}\n${code === "" ? "" : `${code}\n`}${fence}`;
}

function longestRun(text: string, run: RegExp): number {
  let longest = 0;
  for (const [match] of text.matchAll(run)) longest = Math.max(longest, match.length);
  return longest;
}
