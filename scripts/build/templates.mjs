import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { transform } from "esbuild";
import Handlebars from "handlebars";
import { templateFunction } from "./template-function.mjs";

const TARGET = "packages/renderer/src/generated";

/** Turns each folder of templates/ into a module of the renderer, so that only a user's own need Handlebars. */
export async function precompileTemplates() {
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
          `${JSON.stringify(name.slice(0, -".hbs".length))}: ${templateFunction(Handlebars.parse(text), `templates/${folder}/${name}`)}`,
        );
    }
    if (folder === "html")
      Object.assign(files, { "minisearch.js": await searchLibrary(), "math.css": await mathStyles() });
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

/** MiniSearch as a classic script, which a page can load from file://. Its licence goes with it to every site. */
async function searchLibrary() {
  const read = (path) => readFileSync(`node_modules/minisearch/${path}`, "utf8");
  const { code } = await transform(read("dist/umd/index.js"), { minify: true });
  return `/*! MiniSearch\n${read("LICENSE.txt")}*/\n${code}`;
}

/** The styles that Temml's MathML needs, with its font inside them. They are a layer, so that the site's own rules win. */
async function mathStyles() {
  const read = (path, encoding = "utf8") => readFileSync(`node_modules/temml/${path}`, encoding);
  const font = `data:font/woff2;base64,${read("dist/Temml.woff2", "base64")}`;
  const styles = read("dist/Temml-Local.css").replace("'Temml.woff2'", font);
  const { code } = await transform(`@layer temml {${styles}}`, { loader: "css", minify: true });
  return `/*! Temml\n${read("LICENSE")}*/\n${code}`;
}
