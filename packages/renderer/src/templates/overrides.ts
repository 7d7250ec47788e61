import { type Place, PodstageError, type Position, toLf } from "@podstage/model";
import Handlebars from "handlebars/dist/cjs/handlebars.js";
import type { TemplateOverride } from "../input.ts";
import { parseTemplate, precompile, programsIn } from "./compile.ts";

type Revive = (specification: TemplateSpecification) => HandlebarsTemplateDelegate;
type Helper = (...args: unknown[]) => unknown;

/** What Handlebars' errors may say of their place. Its columns count from 0. */
interface Located extends Error {
  lineNumber?: number;
  column?: number;
}

const MARK = "_reached";
const DOCS = "See docs/templates.md in the podstage package";

/** Compiles a user's templates. Whatever goes wrong in one, now or when it is filled, names its file and line. */
export function compileOverrides(
  overrides: readonly TemplateOverride[],
  builtIn: readonly string[],
  revive: Revive,
): Map<string, HandlebarsTemplateDelegate> {
  const parsed = overrides.map(({ name, file, text }) => {
    const tree = blaming({ file }, () => parseTemplate(toLf(text)));
    return { name: name.slice(0, -".hbs".length), file, tree, ...partialsOf(tree) };
  });
  const known = new Set([
    ...builtIn,
    ...parsed.flatMap(({ name, inline }) => [name, ...inline]),
    "@partial-block",
  ]);
  const used = new Set([...builtIn, ...parsed.flatMap(({ included }) => included.map(({ name }) => name))]);
  const choices = builtIn.filter((name) => !name.includes("/")).join(", ");
  return new Map(
    parsed.map(({ name, file, tree, included }) => {
      const missing = included.find((partial) => !partial.optional && !known.has(partial.name));
      if (missing)
        throw new PodstageError(`there is no partial "${missing.name}". The built-in ones are ${choices}.`, {
          file,
          ...missing.at,
        });
      if (!used.has(name)) {
        const cause = `"${name}" replaces no template, and none includes it. The built-in ones are ${choices}.`;
        throw new PodstageError(cause, { file });
      }
      const code = blaming({ file }, () => precompile(withMarks(tree)));
      return [name, guarded(revive(new Function(`return ${code}`)() as TemplateSpecification), file)];
    }),
  );
}

interface Inclusion {
  name: string;
  optional: boolean;
  at: Position;
}

function partialsOf(tree: hbs.AST.Program): { included: Inclusion[]; inline: string[] } {
  const included: Inclusion[] = [];
  const inline: string[] = [];
  for (const statement of programsIn(tree).flatMap(({ body }) => body)) {
    const { name, params, loc } = statement as hbs.AST.PartialStatement;
    if (statement.type.startsWith("Partial") && "original" in name) {
      included.push({
        name: name.original,
        optional: statement.type !== "PartialStatement",
        at: positionOf(loc),
      });
    }
    if (statement.type === "DecoratorBlock")
      inline.push(String((params[0] as hbs.AST.StringLiteral | undefined)?.value));
  }
  return { included, inline };
}

/** Puts a call of the helper `MARK` before each `{{…}}`, which tells where a value that cannot be printed stands. */
function withMarks(tree: hbs.AST.Program): hbs.AST.Program {
  const [mark] = parseTemplate(`{{{${MARK} true}}}`).body;
  for (const program of programsIn(tree)) {
    program.body = program.body.flatMap((statement) => {
      const { type, loc, strip } = statement as hbs.AST.MustacheStatement;
      return type === "MustacheStatement"
        ? [{ ...structuredClone(mark), type, loc, strip: { ...strip, close: false } }, statement]
        : [statement];
    });
  }
  return tree;
}

/** Reports a failure inside a helper, or in a built-in partial, at the last `{{…}}` that this template reached. */
function guarded(template: HandlebarsTemplateDelegate, file: string): HandlebarsTemplateDelegate {
  return (data, options = {}) => {
    const reached: Place = { file };
    const helpers = { ...options.helpers } as Record<string, Helper>;
    for (const [name, helper] of Object.entries(helpers)) {
      if (name in Handlebars.helpers || name === "_print") continue;
      helpers[name] = function (this: unknown, ...args) {
        return blaming(reached, () => helper.apply(this, args), `{{${name}}} cannot use what it was given: `);
      };
    }
    helpers[MARK] = (_, call) => void Object.assign(reached, positionOf((call as hbs.AST.Node).loc));
    return blaming(reached, () => template(data, { ...options, helpers }));
  };
}

function positionOf({ start }: hbs.AST.SourceLocation): Position {
  return { line: start.line, column: start.column + 1 };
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
