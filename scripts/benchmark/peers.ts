import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMPILER_OPTIONS, toolFolder } from "../compare-typedoc/typedoc.ts";
import { installPackages } from "../libraries.ts";

/** Gives a project the tsconfig that all tools use, and returns each peer's command for writing its site. */
export function peersFor(root: string, output: string): [label: string, command: string[]][] {
  writeFileSync(
    join(root, "tsconfig.json"),
    JSON.stringify({ compilerOptions: COMPILER_OPTIONS, files: ["src/index.ts"] }),
  );
  const typedoc = join(toolFolder(), "node_modules/typedoc/bin/typedoc");
  // The npm package's own launcher would add Node's start-up to deno's time.
  const binaries = join(installPackages(["deno@2.9.6"]), "node_modules/@deno");
  const deno = join(binaries, readdirSync(binaries)[0] ?? "", "deno");
  return [
    [
      "TypeDoc",
      [
        process.execPath,
        "--max-old-space-size=8192",
        typedoc,
        "--skipErrorChecking",
        "--logLevel",
        "Error",
        "--out",
        output,
        "src/index.ts",
      ],
    ],
    [
      "deno doc",
      [
        "env",
        "DENO_NO_UPDATE_CHECK=1",
        deno,
        "doc",
        "--html",
        "--no-remote",
        "--unstable-sloppy-imports",
        `--output=${output}`,
        "src/index.ts",
      ],
    ],
  ];
}
