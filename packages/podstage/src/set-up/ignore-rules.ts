// Keeps what podstage generates out of git, the published package, and the project's formatter and linter.
import { join } from "node:path";
import { escapeGitPattern, FORMATS } from "@podstage/model";
import type { Project } from "@podstage/project";
import {
  outputFolder,
  readFolder,
  readText,
  relativePath,
  statOf,
  tryGit,
  WORKING_TREE,
} from "@podstage/project";
import { parseJson } from "@podstage/project/parse-json";
import { attributesFor } from "./git-attributes.ts";

const LINT_SETTINGS = ".markdownlint-cli2.jsonc";

/**
 * The new text of each file of rules, by its absolute path.
 * @param packages - The project itself, or its workspace's packages.
 */
export function planIgnores(project: Project, packages: readonly Project[]): Map<string, string> {
  const { root } = project;
  const all = [...new Map([project, ...packages].map((each) => [each.root, each])).values()].filter(
    ({ docs }) => !relativePath(root, docs).startsWith("../"),
  );
  const inside = (folders: readonly string[]): string[] =>
    folders.map((folder) => relativePath(root, folder)).filter((path) => !path.startsWith("../"));
  const stages = (...names: string[]): string[] =>
    inside(all.flatMap(({ docs }) => names.map((name) => join(docs, name))));
  const outputs = inside(all.flatMap(outputFolders));
  const generated = [...stages("stage1", ".base", "stage2"), ...outputs].map(asRule);
  const planned = new Map<string, string>();
  const add = (path: string, rules: readonly string[], start = ""): void => {
    if (rules.length > 0)
      planned.set(
        path,
        withLines(planned.get(path) ?? readText(WORKING_TREE, project.root, path) ?? start, rules),
      );
  };

  // Whoever has committed the documents wants them in git.
  const untracked = outputs.filter(
    (folder) => !tryGit(root, ["--literal-pathspecs", "ls-files", "--", folder]),
  );
  // Pages mirror their sources, so a rule such as `dist` or `lib` would catch some of them.
  const kept = stages("stage2", ".base").map((folder) => `!${asRule(folder)}**/`);
  add(join(root, ".gitignore"), [...[...stages("stage1", ".sync"), ...untracked].map(asRule), ...kept]);
  add(
    join(root, ".gitattributes"),
    all.flatMap(({ docs }) => attributesFor(relativePath(root, docs) || ".")),
  );
  // markdownlint-cli2 reads no ignore file, but takes settings in any folder.
  const lintSettings = uses(project, "markdownlint-cli2") ? stages(LINT_SETTINGS) : [];
  if (uses(project, "prettier"))
    add(join(root, ".prettierignore"), [
      ...generated,
      ...lintSettings.map((path) => asRule(path).slice(0, -1)),
    ]);
  if (uses(project, "markdownlint")) add(join(root, ".markdownlintignore"), generated);
  for (const each of all) {
    const own = ["stage1", ".base", "stage2", ".sync", "stage3", "html"];
    const settings = join(each.docs, LINT_SETTINGS);
    if (uses(project, "markdownlint-cli2") && !statOf(settings))
      planned.set(settings, `{ "ignores": [${own.map((name) => `"${name}/**"`).join(", ")}] }\n`);
    const { private: isPrivate, files = [] } = manifestOf(each);
    if (isPrivate === true) continue;
    const isAskedFor = (name: string): boolean =>
      Array.isArray(files) &&
      files.some((glob) => String(glob).includes(`${relativePath(each.root, each.docs)}/${name}`));
    // In a folder of its own, this file counts whatever `files` says. It takes the place of a .gitignore there.
    const rules = [
      ...own.filter((name) => !isAskedFor(name)).map((name) => `/${name}/`),
      "/check-baseline.json",
      `/${LINT_SETTINGS}`,
    ];
    add(
      join(each.docs, ".npmignore"),
      rules,
      planned.get(join(each.docs, ".gitignore")) ??
        readText(WORKING_TREE, each.root, join(each.docs, ".gitignore")),
    );
    const elsewhere = outputFolders(each).filter(
      (folder) => !own.some((name) => folder === join(each.docs, name)),
    );
    if (statOf(join(each.root, ".npmignore")))
      add(
        join(each.root, ".npmignore"),
        elsewhere.map((folder) => asRule(relativePath(each.root, folder))),
      );
  }
  return planned;
}

/** Without a folder that holds files of someone else's. */
function outputFolders(project: Project): string[] {
  const folders = new Set(FORMATS.map((format) => outputFolder(project, format)));
  return [...folders].filter(
    (folder) => readFolder(folder).length === 0 || statOf(join(folder, ".podstage-files")),
  );
}

/** Whether package.json, or a file of settings, has this tool's name. */
function uses(project: Project, tool: string): boolean {
  const names = readFolder(project.root).map(({ name }) => name.replace(/^\./, ""));
  return (
    names.some((name) => name.startsWith(tool)) ||
    (readText(WORKING_TREE, project.root, "package.json") ?? "").includes(tool)
  );
}

function manifestOf(project: Project): Record<string, unknown> {
  return {
    ...(parseJson(readText(WORKING_TREE, project.root, "package.json") ?? "", "package.json")
      .value as object),
  };
}

function asRule(folder: string): string {
  // Without a slash inside it, a rule would match at any depth.
  return `${folder.includes("/") ? "" : "/"}${escapeGitPattern(folder)}/`;
}

/** A file of rules with those that it lacks. A slash at either end makes no other rule. */
function withLines(text: string, rules: readonly string[]): string {
  const bare = (line: string): string => line.trim().replace(/^\/|\/$/g, "");
  const present = text.split("\n").map(bare);
  const missing = [...new Set(rules)].filter((rule) => !present.includes(bare(rule)));
  if (missing.length === 0) return text;
  return `${text}${text === "" || text.endsWith("\n") ? "" : "\n"}${missing.join("\n")}\n`;
}
