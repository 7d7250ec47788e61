import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { STORE } from "../libraries.ts";

const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));

/** A built podstage. */
export interface Build {
  name: string;
  cli: string;
}

/** One build's copy of a project. */
export interface Copy {
  build: Build;
  root: string;
  /** The command line that runs podstage there, with a cache of its own. */
  command(...args: string[]): string[];
  /** Deletes the docs and the cache. */
  makeCold(): void;
}

/** An earlier commit, which is built once, and then the checkout as it was last built. */
export function buildsToCompare(baseline: string): [Build, Build] {
  const git = (cwd: string, ...args: string[]): string =>
    execFileSync("git", args, { cwd, encoding: "utf8" }).trim();
  const commit = git(REPOSITORY, "rev-parse", "--verify", `${baseline}^{commit}`);
  const folder = join(STORE, `podstage-${commit}`);
  const cli = join(folder, "dist/cli.cjs");
  if (!existsSync(cli)) {
    rmSync(folder, { recursive: true, force: true });
    git(REPOSITORY, "clone", "--quiet", "--no-checkout", ".", folder);
    git(folder, "checkout", "--quiet", commit);
    execFileSync("npm", ["run", "setup"], { cwd: folder });
  }
  return [
    { name: baseline, cli },
    { name: "This build", cli: join(REPOSITORY, "dist/cli.cjs") },
  ];
}

/** @param create - Writes the project into a folder. */
export function copiesOf(builds: readonly Build[], folder: string, create: (root: string) => void): Copy[] {
  return builds.map((build, index) => {
    const [root, cache] = [join(folder, `copy-${index}`), join(folder, `cache-${index}`)];
    create(root);
    const packages = existsSync(join(root, "packages")) ? readdirSync(join(root, "packages")) : [];
    const docs = [root, ...packages.map((name) => join(root, "packages", name))].map((each) =>
      join(each, "docs"),
    );
    return {
      build,
      root,
      command: (...args) => ["env", `PODSTAGE_CACHE_DIR=${cache}`, process.execPath, build.cli, ...args],
      makeCold() {
        for (const each of [cache, ...docs]) rmSync(each, { recursive: true, force: true });
      },
    };
  });
}
