import { readdirSync } from "node:fs";
import { join } from "node:path";
import { toolFolder } from "../compare-typedoc/typedoc.ts";
import { installPackages } from "../libraries.ts";

/** Each peer's command for writing a site. */
export function peersFor(entries: readonly string[], output: string): [label: string, command: string[]][] {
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
        ...entries,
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
        ...entries,
      ],
    ],
  ];
}
