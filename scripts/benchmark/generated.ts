import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Writes a library of documented interfaces, functions, classes and constants that refer to each other. */
export function generateLibrary(root: string, exports: number, perFile: number, name = "generated"): string {
  const groups = Array.from({ length: exports / 4 }, (_, index) => groupOf(index));
  const size = Math.min(groups.length, perFile / 4);
  const files = Array.from({ length: groups.length / size }, (_, index) =>
    groups.slice(index * size, (index + 1) * size).join("\n"),
  );
  mkdirSync(join(root, "src"), { recursive: true });
  writeFileSync(join(root, "package.json"), JSON.stringify({ name, version: "1.0.0" }));
  for (const [index, text] of files.entries()) writeFileSync(join(root, `src/part${index}.ts`), text);
  writeFileSync(
    join(root, "src/index.ts"),
    files.map((_, index) => `export * from "./part${index}.js";\n`).join(""),
  );
  return root;
}

export function generateWorkspace(root: string, packages: number): string {
  for (let index = 0; index < packages; index++)
    generateLibrary(join(root, `packages/p${index}`), 100, 20, `p${index}`);
  writeFileSync(join(root, "package.json"), '{ "private": true, "workspaces": ["packages/*"] }\n');
  return root;
}

/** Interfaces that each extend the last and add a member, with an alias and a function for each. */
export function generateChain(root: string, depth: number): string {
  const links = Array.from(
    { length: depth },
    (_, n) => `export interface Level${n}${n > 0 ? ` extends Level${n - 1}` : ""} {
  /** Setting ${n}. */
  setting${n}?: number;
}
export type Some${n} = Omit<Level${n}, "setting0">;
export declare function use${n}(options: Some${n}): void;
`,
  );
  mkdirSync(join(root, "src"), { recursive: true });
  writeFileSync(join(root, "package.json"), '{ "name": "chain" }\n');
  writeFileSync(join(root, "src/index.ts"), links.join(""));
  return root;
}

function groupOf(n: number): string {
  return `/** The settings of machine ${n}. */
export interface Options${n} {
  /** How *deep* machine ${n} goes. */
  depth?: number;
}

/**
 * Starts a {@link Machine${n}}.
 *
 * - It takes \`Options${n}\`.
 * - It never waits.
 *
 * @param options - What machine ${n} is to do.
 * @returns Machine ${n}, running.
 * @example
 * \`\`\`ts
 * start${n}({ depth: ${n} }).stop();
 * \`\`\`
 */
export function start${n}(options: Options${n}) {
  return new Machine${n}(options);
}

/** Machine number ${n}. */
export class Machine${n} {
  constructor(readonly options: Options${n}) {}
  /** Stops machine ${n}. */
  stop(): void {}
}

/** The limit of machine ${n}. */
export const LIMIT${n} = ${n};
`;
}
