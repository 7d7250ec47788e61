import { FORMATS } from "@podstage/model";
import * as v from "valibot";

const path = v.pipe(v.string(), v.minLength(1, "a path cannot be empty"));

/** `podstage.config.json`. The published JSON Schema is generated from this. */
export const CONFIG_SCHEMA = v.strictObject({
  $schema: v.optional(v.string()),
  entries: setting(
    v.array(path),
    "The entry points. By default they are found from package.json, or else src/index.ts.",
  ),
  tsconfig: setting(path, "The tsconfig to compile with. By default, the nearest one."),
  docs: setting(path, "The folder that holds the stages. By default, docs."),
  formats: setting(
    v.array(v.picklist(FORMATS)),
    "What build and render write. By default, markdown and html.",
  ),
  templates: setting(
    path,
    "A folder of Handlebars templates that replace the built-in ones of the same name.",
  ),
  render: setting(
    v.strictObject({
      pagePer: setting(
        v.picklist(["module", "symbol"]),
        "Whether entries stand on their module's page, the default, or each on its own.",
      ),
      markdownFlavor: setting(
        v.picklist(["github", "vitepress", "docusaurus"]),
        "Where the Markdown will be read. By default, github.",
      ),
      title: setting(v.string(), "The site's title. By default, the package's name."),
      siteUrl: setting(
        v.pipe(v.string(), v.url("this is not a full URL")),
        "Where the site is published. With it come a sitemap and canonical links.",
      ),
      sourceUrl: setting(
        v.union([v.string(), v.literal(false)]),
        "A source file's address, holding {path} and perhaps {version}, or false for no source links.",
      ),
    }),
    "How the documents and the site look.",
  ),
});

export type Config = v.InferOutput<typeof CONFIG_SCHEMA>;

function setting<T>(
  schema: v.GenericSchema<T>,
  description: string,
): v.OptionalSchema<v.GenericSchema<T>, undefined> {
  return v.optional(v.pipe(schema, v.description(description)));
}
