import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { importSource } from "./bundle.mjs";

const TARGET = "packages/renderer/src/generated";

/** Turns each folder of templates/ into a module of the renderer, so that only a user's own need Handlebars' compiler. */
export async function precompileTemplates() {
  const { parseTemplate, precompile } = await importSource("packages/renderer/src/templates/compile.ts");
  rmSync(TARGET, { recursive: true, force: true });
  mkdirSync(TARGET, { recursive: true });
  const folders = readdirSync("templates", { withFileTypes: true }).filter((item) => item.isDirectory());
  for (const { name: folder } of folders) {
    const templates = [];
    const files = {};
    for (const name of readdirSync(`templates/${folder}`).sort()) {
      const text = readFileSync(`templates/${folder}/${name}`, "utf8").replaceAll("\r\n", "\n");
      if (!name.endsWith(".hbs")) files[name] = text;
      else
        templates.push(
          `${JSON.stringify(name.slice(0, -".hbs".length))}: ${precompile(parseTemplate(text))}`,
        );
    }
    const lines = [
      "// @ts-nocheck",
      'import type { BuiltIns } from "../templates/engine.ts";',
      `export const builtIns: BuiltIns = { folder: ${JSON.stringify(folder)}, templates: {`,
      templates.join(",\n"),
      `}, files: ${JSON.stringify(files)} };`,
    ];
    writeFileSync(`${TARGET}/${folder}.ts`, `${lines.join("\n")}\n`);
  }
}
