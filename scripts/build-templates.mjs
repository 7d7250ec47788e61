// Precompiles each folder of templates/ into a module of the renderer, so that only a user's own need the compiler.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import Handlebars from "handlebars";

const SOURCE = new URL("../templates/", import.meta.url);
const TARGET = new URL("../packages/renderer/src/generated/", import.meta.url);
const OPTIONS = JSON.parse(readFileSync(new URL("../templates/compile-options.json", TARGET), "utf8"));

/** What a template's code calls the object that holds its blocks. */
const SELF = "blocks";

// Handlebars guards each look-up against hostile templates, which these are not.
Handlebars.JavaScriptCompiler.prototype.nameLookup = (parent, name) => [parent, `[${JSON.stringify(name)}]`];

// Most of what a template does is `#if`. As a helper, each use makes its blocks' closures first, taken or not.
const { invokeKnownHelper } = Handlebars.JavaScriptCompiler.prototype;
Handlebars.JavaScriptCompiler.prototype.invokeKnownHelper = function (count, name) {
  if (name !== "if" && name !== "unless") return invokeKnownHelper.call(this, count, name);
  const [_hash, inverse, block, condition] = Array.from({ length: 4 }, () => this.popStack());
  const scope = `container, depth0, helpers, partials, data${this.useDepths ? ", blockParams, depths" : ""}`;
  const run = (program) => (program ? `${SELF}[${/\d+/.exec(program)[0]}](${scope})` : '""');
  const [yes, no] = name === "if" ? [block, inverse] : [inverse, block];
  this.push(["(holds(", condition, `) ? ${run(yes)} : ${run(no)})`]);
};

/** Each expression would also make three objects for its place in the file, which only a user's errors need. */
function precompile(text) {
  const place = /\{"start":\{"line":\d+,"column":\d+\},"end":\{"line":\d+,"column":\d+\}\}/g;
  const code = Handlebars.precompile(text, { ...OPTIONS }).replace(place, "undefined");
  return `(() => { const ${SELF} = ${code}; return ${SELF}; })()`;
}

rmSync(TARGET, { recursive: true, force: true });
mkdirSync(TARGET, { recursive: true });

for (const folder of readdirSync(SOURCE, { withFileTypes: true })) {
  if (!folder.isDirectory()) continue;
  const templates = [];
  const files = {};
  for (const name of readdirSync(new URL(`${folder.name}/`, SOURCE)).sort()) {
    const text = readFileSync(new URL(`${folder.name}/${name}`, SOURCE), "utf8").replaceAll("\r\n", "\n");
    if (name.endsWith(".hbs")) templates.push(`${JSON.stringify(name.slice(0, -4))}: ${precompile(text)}`);
    else files[name] = text;
  }
  const lines = [
    "// @ts-nocheck",
    'import type { BuiltIns } from "../templates/engine.ts";',
    "const holds = (value) => (Array.isArray(value) ? value.length > 0 : Boolean(value));",
    `export const builtIns: BuiltIns = { folder: ${JSON.stringify(folder.name)}, templates: {`,
    templates.join(",\n"),
    `}, files: ${JSON.stringify(files)} };`,
  ];
  writeFileSync(new URL(`${folder.name}.ts`, TARGET), `${lines.join("\n")}\n`);
}
