import { type Place, PodstageError, toLf } from "@podstage/model";
import Handlebars from "handlebars/dist/cjs/handlebars.js";
import type { TemplateOverride } from "../input.ts";
import OPTIONS from "./compile-options.json" with { type: "json" };

type Revive = (specification: TemplateSpecification) => HandlebarsTemplateDelegate;
type Helper = (...args: unknown[]) => unknown;

/** What Handlebars' errors may say of their place. Its columns count from 0. */
interface Located extends Error {
  lineNumber?: number;
  column?: number;
}

const DOCS = "See docs/templates.md in the podstage package";

/** Compiles a user's templates. Whatever goes wrong in one, now or when it is filled, names its file and line. */
export function compileOverrides(
  overrides: readonly TemplateOverride[],
  builtIn: readonly string[],
  revive: Revive,
): Map<string, HandlebarsTemplateDelegate> {
  const parsed = overrides.map(({ name, file, text }) => {
    const tree = blaming({ file }, () => Handlebars.parseWithoutProcessing(toLf(text)));
    return { name: name.slice(0, -".hbs".length), file, text: toLf(text), ...partialsOf(tree) };
  });
  const known = new Set([
    ...builtIn,
    ...parsed.flatMap(({ name, inline }) => [name, ...inline]),
    "@partial-block",
  ]);
  const used = new Set([...builtIn, ...parsed.flatMap(({ included }) => included.map(({ name }) => name))]);
  const choices = builtIn.filter((name) => !name.includes("/")).join(", ");
  return new Map(
    parsed.map(({ name, file, text, included }) => {
      const missing = included.find((partial) => !partial.optional && !known.has(partial.name));
      if (missing)
        throw new PodstageError(`there is no partial "${missing.name}". The built-in ones are ${choices}.`, {
          file,
          ...missing.at,
        });
      if (!used.has(name)) {
        throw new PodstageError(
          `"${name}" replaces no template, and none includes it. The built-in ones are ${choices}.`,
          { file },
        );
      }
      const code = blaming({ file }, () => Handlebars.precompile(text, { ...OPTIONS }));
      return [name, guarded(revive(new Function(`return ${code}`)() as TemplateSpecification), file)];
    }),
  );
}

interface Inclusion {
  name: string;
  optional: boolean;
  at: { line: number; column: number };
}

function partialsOf(tree: hbs.AST.Program): { included: Inclusion[]; inline: string[] } {
  const included: Inclusion[] = [];
  const inline: string[] = [];
  const visit = (node: unknown): void => {
    if (typeof node !== "object" || node === null) return;
    const { type, name, params, loc } = node as hbs.AST.PartialStatement;
    if (type?.startsWith("Partial") && "original" in name) {
      const at = { line: loc.start.line, column: loc.start.column + 1 };
      included.push({ name: name.original, optional: type !== "PartialStatement", at });
    }
    if ((type as string) === "DecoratorBlock")
      inline.push(String((params[0] as hbs.AST.StringLiteral | undefined)?.value));
    Object.values(node).forEach(visit);
  };
  visit(tree);
  return { included, inline };
}

/** A helper that is given the wrong thing fails inside podstage, so each call reports where it stands. */
function guarded(template: HandlebarsTemplateDelegate, file: string): HandlebarsTemplateDelegate {
  return (data, options = {}) => {
    const helpers = Object.entries((options.helpers ?? {}) as Record<string, Helper>).map(
      ([name, helper]) => {
        const located = function (this: unknown, ...args: unknown[]): unknown {
          const { start } = (args.at(-1) as { loc?: hbs.AST.SourceLocation }).loc ?? {};
          const place = { file, line: start?.line ?? 1, column: (start?.column ?? 0) + 1 };
          return blaming(place, () => helper.apply(this, args), `{{${name}}} cannot use what it was given: `);
        };
        return [name, name in Handlebars.helpers ? helper : located];
      },
    );
    return blaming({ file }, () => template(data, { ...options, helpers: Object.fromEntries(helpers) }));
  };
}

function blaming<Value>(place: Place, run: () => Value, lead = ""): Value {
  try {
    return run();
  } catch (error) {
    if (error instanceof PodstageError || !(error instanceof Error)) throw error;
    const { lineNumber, column, message } = error as Located;
    const line = lineNumber ?? Number(/on line (\d+)/.exec(message)?.[1] ?? place.line ?? 1);
    const at = { file: place.file, line, column: column === undefined ? (place.column ?? 1) : column + 1 };
    throw new PodstageError(`${lead}${explain(error)}. ${DOCS}.`, at);
  }
}

function explain({ message, name }: Error): string {
  if (name === "RangeError")
    return "the template includes itself without end. The built-in one is {{> default/NAME}}";
  const missing = /^"(.+)" not defined in/.exec(message)?.[1];
  if (missing) return `there is no field or helper "${missing}" here`;
  if (/got 'EOF'$/.test(message)) return "the template ends with a block or a {{ still open";
  const excerpt = /^(?:Parse|Lexical) error.*\n(?:\.\.\.)?(.*)\n/.exec(message)?.[1];
  return excerpt === undefined
    ? message.replace(/ - \d+:\d+$/, "")
    : `this is not valid Handlebars, near "${excerpt}"`;
}
