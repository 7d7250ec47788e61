import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: { alias: [{ find: /^@podstage\/(.+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: {
    include: ["packages/**/*.test.ts", "test/**/*.test.ts"],
    // Most tests wait for a child process, so even two cores have room for two.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    globalSetup: "test/set-up.testing.ts",
    // These only end a hang. Speed is the benchmark's business.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
