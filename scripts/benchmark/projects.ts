// The real projects that are timed, and the files in them that are edited.
import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMPILER_OPTIONS } from "../compare-typedoc/typedoc.ts";
import { copyLibrary, installPackages, LIBRARIES } from "../libraries.ts";

export interface Project {
  title: string;
  /** Writes it into a folder, with the tsconfig that all tools use. */
  create(root: string): void;
  /** What podstage is given. */
  entries: string[];
  /** What the peers are given. */
  peerEntries(root: string): string[];
  /** A large source that much else imports, one that little else does, and one that exports nothing public. */
  edited: { central: string; outlying: string; internal?: string };
}

const TIPTAP = "3.35.3";

export const PROJECTS: Record<string, Project> = {
  rxjs: library("rxjs", {
    central: "src/internal/Observable.ts",
    outlying: "src/internal/operators/pairwise.ts",
  }),
  zod: library("zod", { central: "src/v4/classic/schemas.ts", outlying: "src/v4/classic/coerce.ts" }),
  effect: library("effect", {
    central: "src/Option.ts",
    outlying: "src/Graph.ts",
    internal: "src/internal/core.ts",
  }),
  workspace: {
    title: `tiptap ${TIPTAP}: the starter kit and the 23 packages in it`,
    create: copyTiptap,
    entries: [],
    peerEntries: (root) => readdirSync(join(root, "packages")).map((name) => `packages/${name}/src/index.ts`),
    edited: {
      central: "packages/core/src/Editor.ts",
      outlying: "packages/extension-link/src/link.ts",
    },
  },
};

function library(name: keyof typeof LIBRARIES, edited: Project["edited"]): Project {
  const entries = ["src/index.ts"];
  return {
    ...{ title: `${name} ${LIBRARIES[name]}`, entries, peerEntries: () => entries, edited },
    create(root) {
      copyLibrary(name, LIBRARIES[name], root);
      writeTsconfig(root, { files: entries });
    },
  };
}

/** Its packages are published with their sources. `pm` only passes on another library, so it stays a dependency. */
function copyTiptap(root: string): void {
  copyWorkspace(root, [`@tiptap/starter-kit@${TIPTAP}`], "@tiptap", (name) => name !== "pm");
}

/** Makes `root` a workspace of some packages of one scope. All else that is installed with them is their dependencies. */
export function copyWorkspace(
  root: string,
  specs: readonly string[],
  scope: string,
  isMember: (name: string) => boolean,
): void {
  const modules = join(installPackages(specs), "node_modules");
  const link = (target: string, name: string): void =>
    symlinkSync(target, join(root, "node_modules", name), "junction");
  mkdirSync(join(root, "node_modules", scope), { recursive: true });
  for (const name of readdirSync(modules))
    if (!name.startsWith(".") && name !== scope) link(join(modules, name), name);
  for (const name of readdirSync(join(modules, scope))) {
    const [installed, folder] = [join(modules, scope, name), join(root, "packages", name)];
    link(isMember(name) ? folder : installed, `${scope}/${name}`);
    if (!isMember(name)) continue;
    cpSync(installed, folder, { recursive: true });
    writeTsconfig(folder, { include: ["src"] });
  }
  writeFileSync(join(root, "package.json"), '{ "private": true, "workspaces": ["packages/*"] }\n');
  writeTsconfig(root, { include: ["packages/*/src/index.ts"] });
}

export function writeTsconfig(folder: string, sources: object): void {
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ compilerOptions: COMPILER_OPTIONS, ...sources }),
  );
}
