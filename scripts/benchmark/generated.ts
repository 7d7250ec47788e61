import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Writes a library of documented interfaces, functions, classes and constants that refer to each other. */
export function generateLibrary(root: string, exports: number, perFile: number): string {
  const groups = Array.from({ length: exports / 4 }, (_, index) => groupOf(index));
  const size = Math.min(groups.length, perFile / 4);
  const files = Array.from({ length: groups.length / size }, (_, index) =>
    groups.slice(index * size, (index + 1) * size).join("\n"),
  );
  mkdirSync(join(root, "src"), { recursive: true });
  writeFileSync(join(root, "package.json"), '{ "name": "generated", "version": "1.0.0" }\n');
  for (const [index, text] of files.entries()) writeFileSync(join(root, `src/part${index}.ts`), text);
  writeFileSync(
    join(root, "src/index.ts"),
    files.map((_, index) => `export * from "./part${index}.js";\n`).join(""),
  );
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
