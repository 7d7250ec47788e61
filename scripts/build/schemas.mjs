import { writeFileSync } from "node:fs";
import { toJsonSchema } from "@valibot/to-json-schema";
import { build } from "esbuild";

/** Writes the published JSON Schemas. The config's is made from its validator, so that the two cannot differ. */
export async function writeSchemas() {
  const { CONFIG_SCHEMA } = await importSource("packages/podstage/src/config/schema.ts");
  const { API_SCHEMA } = await importSource("packages/renderer/src/json/schema.ts");
  const write = (name, schema) => writeFileSync(`dist/${name}`, `${JSON.stringify(schema, null, 2)}\n`);
  write("config.schema.json", {
    title: "podstage.config.json",
    allowComments: true,
    allowTrailingCommas: true,
    ...toJsonSchema(CONFIG_SCHEMA),
  });
  write("api.schema.json", API_SCHEMA);
}

async function importSource(path) {
  const { outputFiles } = await build({
    entryPoints: [path],
    bundle: true,
    format: "esm",
    platform: "node",
    mainFields: ["module", "main"],
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
