import { writeFileSync } from "node:fs";
import { toJsonSchema } from "@valibot/to-json-schema";
import { build } from "esbuild";

/** Writes the JSON Schema of the config from the validator, so that the two cannot differ. */
export async function writeConfigSchema() {
  const { outputFiles } = await build({
    entryPoints: ["packages/podstage/src/config/schema.ts"],
    bundle: true,
    format: "esm",
    platform: "node",
    mainFields: ["module", "main"],
    write: false,
  });
  const { CONFIG_SCHEMA } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  const schema = {
    title: "podstage.config.json",
    allowComments: true,
    allowTrailingCommas: true,
    ...toJsonSchema(CONFIG_SCHEMA),
  };
  writeFileSync("dist/config.schema.json", `${JSON.stringify(schema, null, 2)}\n`);
}
