// The syntax of examples: the marks after a fence's language, and the comments that hide set-up lines.
import { replaceFences } from "./edit.ts";

/** What a fence's opening line asks for. */
export interface ExampleMarks {
  language: "ts" | "tsx" | "js" | "jsx";
  /** Without one, an example is type-checked, and run if it states a result. */
  mode?: "check" | "run" | "skip";
  /** It may not use the network, start a process or write a file. */
  offline?: true;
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

/** A line that may open a fence with a mark. Few texts have one, and the others need not be scanned. */
const MARKED_FENCE = /^[^`~\n]*(?:```|~~~).*\s(?:check|run|skip|offline|include=)/m;
const CUT = /^\s*\/\/\s*---cut(-start|-end)?---\s*$/;

/** Whether a fence shows how an entry is called, in the place of its signatures. */
export function isUsageFence(info: string): boolean {
  const [language = "", mark] = info.toLowerCase().split(/\s+/);
  return mark === "usage" && LANGUAGES.has(language);
}

/** The marks of a fence that holds an example in TypeScript or JavaScript. */
export function readMarks(info: string): ExampleMarks | undefined {
  const [first = "", ...words] = info.match(/(?:"[^"]*"|\S)+/g) ?? [];
  const language = LANGUAGES.get(/^\w*/.exec(first)?.[0].toLowerCase() ?? "");
  if (!language || isUsageFence(info)) return undefined;
  const marks: ExampleMarks = { language, rest: [] };
  for (const word of words) {
    if (word === "check" || word === "run" || word === "skip") marks.mode = word;
    else if (word === "offline") marks.offline = true;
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
  if (!markdown.includes("---cut") && !MARKED_FENCE.test(markdown)) return markdown;
  return replaceFences(markdown, (fence) => {
    const marks = readMarks(fence.info);
    if (!marks) return undefined;
    const code = visibleCode(fence.code);
    if (code === fence.code && !marks.mode && !marks.offline && marks.include === undefined) return undefined;
    return { info: [fence.info.split(/\s/, 1)[0], ...marks.rest].join(" "), code: code === "" ? null : code };
  });
}
