import { PodstageError } from "@podstage/model";
import Handlebars from "handlebars/runtime.js";
import type { TemplateOverride } from "../input.ts";

/** One folder of templates/, as the build precompiled it. */
export interface BuiltIns {
  folder: string;
  templates: Record<string, TemplateSpecification>;
  /** Style sheets and scripts, by file name. */
  files: Record<string, string>;
}

/** A helper gets its arguments and then Handlebars' options. What it returns is escaped unless it is `raw`. */
export type Helpers = Record<string, (...args: never[]) => unknown>;

export interface Templates {
  /** Fills the template `name`. Every template is also a partial of the others. */
  fill(name: string, data: object, helpers: Helpers): string;
  /** A style sheet or script. */
  file(name: string): string;
}

/** Marks what a helper has already written in its format. */
export function raw(text: string): Handlebars.SafeString {
  return new Handlebars.SafeString(text);
}

/**
 * A format's templates, with the user's in place of those they override. `escapeText` is what `{{text}}` goes
 * through, so that no template has to escape anything.
 */
export async function loadTemplates(
  builtIns: BuiltIns,
  allOverrides: readonly TemplateOverride[],
  escapeText: (text: string) => string,
): Promise<Templates> {
  const engine = Handlebars.create();
  engine.registerHelper("eq", (a: unknown, b: unknown) => a === b);
  engine.registerHelper("_print", printHelper(escapeText));
  const templates = new Map<string, HandlebarsTemplateDelegate>();
  for (const [name, specification] of Object.entries(builtIns.templates)) {
    const template = engine.template(specification);
    templates.set(name, template).set(`default/${name}`, template);
  }
  const overrides = allOverrides
    .filter(({ name }) => name.startsWith(`${builtIns.folder}/`))
    .map((override) => ({ ...override, name: override.name.slice(builtIns.folder.length + 1) }));
  const own = overrides.filter(({ name }) => name.endsWith(".hbs"));
  if (own.length > 0) {
    const { compileOverrides } = await import("./overrides.ts");
    for (const [name, template] of compileOverrides(own, [...templates.keys()], engine.template))
      templates.set(name, template);
  }
  engine.registerPartial(Object.fromEntries(templates));
  return {
    fill(name, data, helpers) {
      const template = templates.get(name);
      if (!template) throw new PodstageError(`there is no template ${builtIns.folder}/${name}.hbs.`);
      return template(data, { helpers });
    },
    file: (name) => overrides.find((override) => override.name === name)?.text ?? builtIns.files[name] ?? "",
  };
}

/** The helper that each `{{…}}` goes through. `field` is the name that was printed, or "" for a helper's result. */
function printHelper(escapeText: (text: string) => string): Handlebars.HelperDelegate {
  return (value: unknown, field: string, place: hbs.AST.Node): string => {
    if (value instanceof Handlebars.SafeString) return value.toString();
    if (value === undefined && field !== "")
      throw new Handlebars.Exception(`there is no field or helper "${field}" here`, place);
    if (value === undefined || value === null) return "";
    if (typeof value !== "object") return escapeText(String(value));
    throw new Error(
      "an object or a list was printed as text. Pass it to a helper such as prose, or to #each",
    );
  };
}
