import { dirname, join } from "node:path";
import { readBytes, statOf } from "./disk.ts";
import { ancestors } from "./paths.ts";

/** How a project's package manager is used. */
export interface PackageManager {
  name: "npm" | "pnpm" | "yarn" | "bun";
  /** What goes before the name of an installed program, for a person and for CI, which must never download it. */
  exec: string;
  execInstalled: string;
  /** Installs what the lock file says. */
  install: string;
  lockFiles: readonly string[];
}

const NPM: PackageManager = {
  name: "npm",
  exec: "npx",
  execInstalled: "npx --no-install",
  install: "npm ci",
  lockFiles: ["package-lock.json", "npm-shrinkwrap.json"],
};
const MANAGERS: readonly PackageManager[] = [
  {
    name: "pnpm",
    exec: "pnpm exec",
    execInstalled: "pnpm exec",
    install: "pnpm install --frozen-lockfile",
    lockFiles: ["pnpm-lock.yaml"],
  },
  {
    name: "yarn",
    exec: "yarn run",
    execInstalled: "yarn run",
    install: "yarn install",
    lockFiles: ["yarn.lock"],
  },
  {
    name: "bun",
    exec: "bun run",
    execInstalled: "bun run",
    install: "bun install --frozen-lockfile",
    lockFiles: ["bun.lock", "bun.lockb"],
  },
  NPM,
];

/** A manager's name in package.json: as the `packageManager` field, or under `devEngines`. */
const NAMED = /"packageManager"\s*:\s*(?:"(\w+)@|\[?\s*\{[^}]*"name"\s*:\s*"(\w+)")/;

/** The one that the nearest `packageManager` field or lock file tells of, and the folder that has that. */
export function packageManagerOf(root: string): PackageManager & { folder: string } {
  for (const folder of ancestors(root, dirname)) {
    const manifest = readBytes(join(folder, "package.json"))?.toString() ?? "";
    const named = NAMED.exec(manifest)?.slice(1).find(Boolean);
    const found =
      MANAGERS.find(({ name }) => name === named) ??
      MANAGERS.find(({ lockFiles }) => lockFiles.some((name) => statOf(join(folder, name))));
    if (found) return { ...found, folder };
    if (statOf(join(folder, ".git"))) break;
  }
  return { ...NPM, folder: root };
}
