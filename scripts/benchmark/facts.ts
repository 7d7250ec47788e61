// How many of the facts that podstage publishes for real libraries the compiler confirms.
import { execFileSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { checkFacts, tableOf } from "../check-facts/check.ts";
import type { Verdict } from "../check-facts/judge.ts";
import { installPackages } from "../libraries.ts";
import { copyWorkspace, PROJECTS, type Project, writeTsconfig } from "./projects.ts";

export type Library = Pick<Project, "title" | "create" | "entries">;

const QUERY = "5.107.1";
const ADAPTERS = ["react-query", "vue-query", "angular-query-experimental"];

export const FACT_LIBRARIES: Record<string, Library | undefined> = {
  ...{ rxjs: PROJECTS.rxjs, zod: PROJECTS.zod, effect: PROJECTS.effect },
  kysely: asPublished("kysely", "0.29.10"),
  hono: asPublished("hono", "5.0.3"),
  svelte: asPublished("svelte", "5.63.0"),
  query: {
    title: `TanStack Query ${QUERY}: the core, React, Vue and Angular`,
    entries: [],
    create(root) {
      const specs = [
        ...ADAPTERS.map((name) => `@tanstack/${name}@${QUERY}`),
        "@types/react@19.3.4",
        "vue@3.5.48",
      ];
      copyWorkspace(root, specs, "@tanstack", (name) => name === "query-core" || ADAPTERS.includes(name));
    },
  },
};

export function benchmarkFacts(cli: string, folder: string): void {
  const results = Object.entries(FACT_LIBRARIES).flatMap(([name, library]): [string, Verdict[]][] => {
    if (!library) return [];
    const root = join(folder, name);
    library.create(root);
    execFileSync(process.execPath, [cli, "build", ...library.entries, "--format", "json", "--no-cache"], {
      cwd: root,
      stdio: "ignore",
    });
    return [[library.title, checkFacts(root)]];
  });
  console.log(`\n### Facts\n\n${tableOf(results)}`);
  for (const { verdict, about, reason } of results.flatMap(([, verdicts]) => verdicts))
    if (verdict === "false") console.log(`\nFalse: ${about}: ${reason}`);
}

/** A package that is published without its TypeScript sources is read from its declarations. */
export function asPublished(name: string, version: string): Library {
  return {
    title: `${name} ${version}`,
    entries: [],
    create(root) {
      const modules = join(installPackages([`${name}@${version}`]), "node_modules");
      cpSync(join(modules, name), root, { recursive: true });
      symlinkSync(modules, join(root, "node_modules"), "junction");
      writeTsconfig(root, { files: [] });
    },
  };
}
