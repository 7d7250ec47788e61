import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, posix } from "node:path";

const EMITTED = "dist/.declarations";

/** Writes the declarations that the public API reaches into dist/types/, with relative imports only. */
export function writeDeclarations() {
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
  const flags = [
    "--noEmit",
    "false",
    "--noCheck",
    "--declaration",
    "--emitDeclarationOnly",
    "--rootDir",
    ".",
  ];
  execFileSync(process.execPath, [tsc, ...flags, "--outDir", EMITTED], { stdio: "inherit" });
  const reached = new Set(["podstage/src/index"]);
  for (const name of reached) {
    const text = readFileSync(`${EMITTED}/packages/${name}.d.ts`, "utf8").replace(
      /^((?:import|export) .*from )"(.+)";$/gm,
      (_, statement, specifier) => {
        if (!/^(?:\.|@podstage\/)/.test(specifier))
          throw new Error(`The public types reach ${specifier} through ${name}, and users do not have it.`);
        const target = specifier.startsWith(".")
          ? posix.join(posix.dirname(name), specifier.replace(/\.ts$/, ""))
          : `${specifier.slice("@podstage/".length)}/src/index`;
        reached.add(target);
        return `${statement}"${posix.relative(posix.dirname(name), target).replace(/^(?!\.)/, "./")}.js";`;
      },
    );
    mkdirSync(dirname(`dist/types/${name}`), { recursive: true });
    writeFileSync(`dist/types/${name}.d.ts`, text);
  }
  rmSync(EMITTED, { recursive: true });
}
