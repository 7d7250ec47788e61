import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const { paths } = JSON.parse(readFileSync(new URL("tsconfig.json", import.meta.url), "utf8")).compilerOptions;
const alias = Object.entries<string[]>(paths).map(([name, [target = ""]]) => ({
  find: new RegExp(`^${name.replace("*", "(.+)")}$`),
  replacement: fileURLToPath(new URL(target, import.meta.url)).replace("*", "$1"),
}));

export default defineConfig(({ mode }) => ({
  resolve: { alias },
  test: {
    // Most tests wait for a child process, so even two cores have room for two.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // No test replaces a module, so the files of one worker can share what is loaded.
    isolate: false,
    // The slowest property tests divide their runs by this.
    env: mode === "quick" ? { RUNS_DIVISOR: "5" } : {},
    // These only end a hang. Speed is the benchmark's business.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    projects: [
      { extends: true, test: { name: "unit", include: ["packages/**/*.test.ts"] } },
      {
        extends: true,
        test: {
          name: "built",
          include: ["test/**/*.test.ts"],
          globalSetup: ["test/set-up.testing.ts", "test/scratch.testing.ts"],
        },
      },
    ],
  },
}));
