// Checks stage2 text against stage1 text, with no compiler and no files.

import { publishedPage } from "@podstage/catalog";
import { findExamples } from "@podstage/example-runner";
import { parsePage } from "@podstage/stage-format";
import { planSync } from "@podstage/syncer";
import { checkPage, checkProject } from "./check.ts";
import { readProject } from "./context.ts";
import type { CheckInput } from "./input.ts";
import { RULES } from "./rule-list.ts";
import { sharedBy, topicsByPage } from "./shared.ts";

export const HEAD = "# @module: lib\n\n- @source: `src/index.ts`\n\n";

/** An entry whose parameters are written as in TypeScript, parted by semicolons. Each list is an overload. */
export function func(name: string, ...overloads: string[]): string {
  const signatures = overloads.map((list) => {
    const params = list.split("; ").filter(Boolean);
    const items = params.map((param) => `- @param: \`${param.replace(": ", "` `")}\`\n`);
    return `\`\`\`ts signature\nfunction ${name}(${params.join(", ")}): number\n\`\`\`\n\n${items.join("")}- @return: \`number\`\n\n`;
  });
  return `## @func: ${name}\n\n${signatures.join("")}`;
}

type Stage = string | Record<string, string>;

/** A string is the one page, without its title. Without `fresh`, the sources agree with stage2. */
export async function checkStage(
  stage2: Stage,
  {
    fresh = stage2,
    files = {},
    hosted = true,
    ...rest
  }: Partial<Omit<CheckInput, "fresh">> & {
    fresh?: Stage;
    files?: Record<string, string>;
    hosted?: boolean;
  } = {},
) {
  const textsOf = (stage: Stage) =>
    new Map(Object.entries(typeof stage === "string" ? { "index.md": HEAD + stage } : stage));
  const pagesOf = (stage: Stage) => [...textsOf(stage)].map(([path, text]) => parsePage(text, path));
  const pageIn = (stage: Stage) => {
    const pages = new Map(pagesOf(stage).map((page) => [page.path, page]));
    return (path: string) => pages.get(path);
  };
  const project = readProject({
    stage2: "docs",
    pages: pagesOf(stage2).map(publishedPage),
    written: (path) => ({ page: pageIn(stage2)(path), text: textsOf(stage2).get(path) }),
    freshPaths: [...textsOf(fresh).keys()],
    fresh: pageIn(fresh),
    warnings: [],
    pending: new Map(),
    repository: { url: "", directory: "" },
    version: "1.2.3",
    modules: {},
    severities: {},
    tags: [],
    formerNames: planSync({
      base: textsOf(stage2),
      edited: textsOf(stage2),
      fresh: textsOf(fresh),
      folders: { stage2: "docs", base: "base" },
    }).formerNames,
    relocations: [],
    surroundings: {
      files: {
        stage2: "docs",
        exists: (path) => path in files || textsOf(stage2).has(path.replace(/^docs\//, "")),
        read: (path) => (path in files ? Buffer.from(files[path]) : undefined),
      },
      readme: files["README.md"],
      sourceUrl: (path) => (hosted ? `https://example.com/${path}` : ""),
    },
    ...rest,
  });
  const outside = { read: (path) => files[path], files: project.input.surroundings.files, dependOn() {} };
  const topics = topicsByPage(new Map(project.paths.map((path) => [path, sharedBy(project, path)])));
  const pages = project.paths.map((path) => {
    const examples = findExamples(project.pageAt(path).prose, () => "no includes here");
    return checkPage(project, { ...outside, path, examples, topics: topics.get(path) });
  });
  return checkProject(project, outside, pages, []);
}

/** For each finding of one rule, the text from its position to the end of its line. */
export async function pointedAt(rule: string, stage2: Stage, options: Parameters<typeof checkStage>[1] = {}) {
  const severities = Object.fromEntries(RULES.map(({ id }) => [id, id === rule ? "error" : "off"] as const));
  const { findings } = await checkStage(stage2, { severities, ...options });
  return findings.map(({ file, line, column }) => {
    const text = typeof stage2 === "string" ? HEAD + stage2 : stage2[file.slice("docs/".length)];
    return text?.split("\n")[line - 1]?.slice(column - 1);
  });
}
