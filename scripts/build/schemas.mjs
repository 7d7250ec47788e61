import { writeFileSync } from "node:fs";
import { toJsonSchema } from "@valibot/to-json-schema";
import { importSource } from "./bundle.mjs";

/** Writes the published JSON Schemas. The config's is made from its validator, so that the two cannot differ. */
export async function writeSchemas() {
  const { configSchema } = await importSource("packages/project/src/config/schema.ts");
  const { RULES } = await importSource("packages/checker/src/rule-list.ts");
  const { API_SCHEMA } = await importSource("packages/renderer/src/formats/json/schema.ts");
  const write = (name, schema) => writeFileSync(`dist/${name}`, `${JSON.stringify(schema, null, 2)}\n`);
  write("config.schema.json", {
    title: "podstage.config.json",
    allowComments: true,
    allowTrailingCommas: true,
    ...toJsonSchema(configSchema(RULES)),
  });
  write("api.schema.json", API_SCHEMA);
}
