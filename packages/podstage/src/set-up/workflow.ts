import { join } from "node:path";
import { PodstageError, quoteForGit } from "@podstage/model";
import type { Project } from "@podstage/project";
import {
  outputFolder,
  packageManagerOf,
  readText,
  relativePath,
  statOf,
  tryGit,
  WORKING_TREE,
} from "@podstage/project";
import { signOfPublishedSite } from "./published-site.ts";

export interface Workflow {
  path: string;
  text: string;
  /** Set if it is new and publishes nothing: what shows that the repository has a site already. */
  publishedSite?: string;
}

const IS_PUBLISHED =
  "github.event_name == 'push' && github.ref_name == github.event.repository.default_branch";

/**
 * A GitHub workflow that checks the docs at each push and pull request. It also publishes the default branch's site, unless
 * that might replace another.
 */
export function planWorkflow(project: Project, flags: readonly string[]): Workflow {
  const top = tryGit(project.root, ["rev-parse", "--show-toplevel"])?.replace(/\n$/, "") ?? project.root;
  const path = join(top, ".github", "workflows", "podstage.yml");
  const existing = readText(WORKING_TREE, project.root, path);
  if (existing !== undefined) return { path, text: existing };
  const manager = packageManagerOf(project.root);
  if (!statOf(join(manager.folder, "package.json")))
    throw new PodstageError(
      "the workflow installs podstage from package.json, and there is none. Add one that has podstage among its devDependencies.",
    );
  const isLocked = manager.lockFiles.some((name) => statOf(join(manager.folder, name)));
  const step = (command: string, folder: string): string =>
    `      - run: ${scalar(command)}${folder === top ? "" : `\n        working-directory: ${scalar(relativePath(top, folder))}`}`;
  const podstage = (command: string): string =>
    step([manager.execInstalled, "podstage", command, ...flags.map(quoteForGit)].join(" "), project.root);
  const setUp = {
    npm: [],
    pnpm: [step("corepack enable", top)],
    yarn: [step("corepack enable", top)],
    bun: ["      - uses: oven-sh/setup-bun@v2"],
  }[manager.name];
  const checking = `name: Docs

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24${isLocked ? "" : "\n          package-manager-cache: false"}
${[...setUp, step(isLocked ? manager.install : `${manager.name} install`, manager.folder)].join("\n")}
${["sync --check", "check --reporter github"].map(podstage).join("\n")}
`;
  const publishedSite = signOfPublishedSite(project, top);
  if (publishedSite) {
    const head = `# Checks the docs. It publishes nothing, as that would replace the site on Pages: see ${publishedSite.replace(/\s/g, " ")}.`;
    return { path, text: `${head}\n${checking}`, publishedSite };
  }
  const text = `# Checks the docs, and publishes the site. In the repository's settings, set the source of Pages to GitHub Actions.
${checking}${podstage("render --format html")}
      - if: ${IS_PUBLISHED}
        uses: actions/upload-pages-artifact@v5
        with:
          path: ${scalar(relativePath(top, outputFolder(project, "html")))}

  publish:
    if: ${IS_PUBLISHED}
    needs: check
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
`;
  return { path, text };
}

/** A text as one YAML value. */
function scalar(text: string): string {
  if (text.includes("${{"))
    throw new PodstageError(`GitHub would read ${text} as an expression. Rename the folder.`);
  return /^\w[\w ./=-]*$/.test(text) ? text : JSON.stringify(text);
}
