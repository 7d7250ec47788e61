// The syntax of examples: the marks after a fence's language, and the comments that hide set-up lines.

/** A fenced code block in Markdown. Offsets are into the text, the ends exclusive. */
export interface Fence {
  start: number;
  end: number;
  /** The backticks or tildes that open it. */
  marker: string;
  /** What follows the marker on the opening line. */
  info: string;
  /** What a line needs in front to stand inside the fence: the indentation of a list, the `>` of a quote. */
  margin: string;
  /** Without the margin. */
  code: string;
  closed: boolean;
}

/** What a fence's opening line asks for. */
export interface ExampleMarks {
  language: "ts" | "tsx" | "js" | "jsx";
  /** Without one, an example is type-checked, and run if it states a result. */
  mode?: "check" | "run" | "skip";
  /** `path#region`, with the path relative to the project. */
  include?: string;
  /** The words after the language that are no marks. */
  rest: string[];
}

const LANGUAGES = new Map<string, ExampleMarks["language"]>([
  ...["ts", "typescript", "mts", "cts"].map((name) => [name, "ts"] as const),
  ...["js", "javascript", "mjs", "cjs"].map((name) => [name, "js"] as const),
  ["tsx", "tsx"],
  ["jsx", "jsx"],
]);

const OPENING = /^((?:[ \t>]|[-*+] |\d{1,9}[.)] )*)(`{3,}(?=[^`\n]*$)|~{3,})(.*)$/gm;
const CUT = /^\s*\/\/\s*---cut(-start|-end)?---\s*$/;

/** The fences in Markdown with LF line ends, also those in lists and quotes. One in an HTML comment is not a fence. */
export function findFences(text: string): Fence[] {
  const fences: Fence[] = [];
  if (!text.includes("```") && !text.includes("~~~")) return fences;
  const lastCommentEnd = text.lastIndexOf("-->");
  const openings = new RegExp(`^ {0,3}<!--|${OPENING.source}`, "gm");
  for (let match = openings.exec(text); match; match = openings.exec(text)) {
    const [opening, before = "", marker, info = ""] = match;
    if (marker === undefined) {
      if (match.index < lastCommentEnd)
        openings.lastIndex = Math.max(openings.lastIndex, text.indexOf("-->", match.index));
      continue;
    }
    const margin = before.replace(/[^\t>]/g, " ");
    const closings = new RegExp(`\\n([ \\t>]*)${marker}${marker[0]}*[ \\t]*(?=\\n|$)`, "g");
    closings.lastIndex = openings.lastIndex;
    let closing = closings.exec(text);
    while (closing && (closing[1] ?? "").length > margin.length + 3) closing = closings.exec(text);
    const body = text.slice(match.index + opening.length + 1, closing?.index);
    const indent = new RegExp(`^[ \\t${margin.includes(">") ? ">" : ""}]{0,${margin.length}}`, "gm");
    const end = closing ? closings.lastIndex : text.length;
    const code = margin === "" ? body : body.replace(indent, "");
    fences.push({
      start: match.index,
      end,
      marker,
      info: info.trim(),
      margin,
      code,
      closed: closing !== null,
    });
    openings.lastIndex = end;
  }
  return fences;
}

/** The marks of a fence that holds TypeScript or JavaScript. */
export function readMarks(info: string): ExampleMarks | undefined {
  const [first = "", ...words] = info.match(/(?:"[^"]*"|\S)+/g) ?? [];
  const language = LANGUAGES.get(/^\w*/.exec(first)?.[0].toLowerCase() ?? "");
  if (!language) return undefined;
  const marks: ExampleMarks = { language, rest: [] };
  for (const word of words) {
    if (word === "check" || word === "run" || word === "skip") marks.mode = word;
    else if (word.startsWith("include=")) marks.include = word.slice(8).replace(/^"(.*)"$/, "$1");
    else marks.rest.push(word);
  }
  return marks;
}

/** An example as readers see it: without what is above `// ---cut---`, or between `// ---cut-start---` and its end. */
export function visibleCode(code: string): string {
  if (!code.includes("---cut")) return code;
  let shown: string[] = [];
  let hiding = false;
  for (const line of code.split("\n")) {
    const cut = CUT.exec(line);
    if (cut) hiding = cut[1] === "-start";
    if (cut && cut[1] === undefined) shown = [];
    else if (!cut && !hiding) shown.push(line);
  }
  return shown
    .join("\n")
    .replace(/^\s*\n/, "")
    .trimEnd();
}

/** Markdown as it is published: its examples have no marks and no hidden lines, and one that is all hidden is gone. */
export function publishedExamples(markdown: string): string {
  if (!/---cut|^[^`~\n]*(?:```|~~~).*\s(?:check|run|skip|include=)/m.test(markdown)) return markdown;
  return replaceFences(markdown, (fence) => {
    const marks = readMarks(fence.info);
    if (!marks) return undefined;
    const code = visibleCode(fence.code);
    if (code === fence.code && marks.mode === undefined && marks.include === undefined) return undefined;
    return { info: [fence.info.split(/\s/, 1)[0], ...marks.rest].join(" "), code: code === "" ? null : code };
  });
}

/** Rewrites the fences for which `change` gives something. Null for the code removes the fence. */
export function replaceFences(
  text: string,
  change: (fence: Fence) => { info: string; code: string | null } | undefined,
): string {
  let result = "";
  let end = 0;
  for (const fence of findFences(text)) {
    const next = change(fence);
    if (!next) continue;
    result += text.slice(end, fence.start + fence.margin.length);
    end = fence.end;
    if (next.code === null) continue;
    let { marker } = fence;
    while (next.code.includes(marker)) marker += marker[0];
    const lines = [...next.code.split("\n"), marker];
    const body = lines.map((line) => (line === "" ? fence.margin.trimEnd() : fence.margin + line));
    result += [marker + next.info, ...body].join("\n");
  }
  return result + text.slice(end);
}
