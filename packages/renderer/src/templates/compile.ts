// Handlebars escapes for HTML only, and has no setting for that. So each `{{value}}` is compiled as a call of the helper
// `_print`, which the engine supplies for each format.
import Handlebars from "handlebars/dist/cjs/handlebars.js";

export function parseTemplate(text: string): hbs.AST.Program {
  return Handlebars.parseWithoutProcessing(text);
}

/** A template as the JavaScript of a specification for Handlebars' runtime. The tree is changed on the way. */
export function precompile(tree: hbs.AST.Program): string {
  for (const program of programsIn(tree)) program.body = program.body.map(throughPrint);
  return String(
    Handlebars.precompile(tree, { strict: true, preventIndent: true, knownHelpers: { _print: true } }),
  );
}

/** A template's top level, and the inside of each of its blocks. */
export function programsIn(program: hbs.AST.Program | undefined): hbs.AST.Program[] {
  const blocks = (program?.body ?? []) as hbs.AST.BlockStatement[];
  return program
    ? [program, ...blocks.flatMap((block) => [block.program, block.inverse].flatMap(programsIn))]
    : [];
}

/** `{{a.b}}` becomes `{{{_print a.b "b"}}}`, and `{{helper a}}` becomes `{{{_print (helper a) ""}}}`. */
function throughPrint(statement: hbs.AST.Statement): hbs.AST.Statement {
  const mustache = statement as hbs.AST.MustacheStatement;
  if (statement.type !== "MustacheStatement" || !mustache.escaped) return statement;
  const { path, params, hash, loc } = mustache;
  const isCall = params.length > 0 || hash !== undefined;
  // Handlebars reads a literal in this place, as in `{{"a b"}}`, as the name of a field.
  const field = "parts" in path ? path : pathTo(String((path as hbs.AST.StringLiteral).original), loc);
  const name = isCall ? "" : (field.parts.at(-1) ?? "");
  return {
    ...mustache,
    path: pathTo("_print", loc),
    params: [
      isCall ? { type: "SubExpression", path, params, hash, loc } : field,
      { type: "StringLiteral", value: name, original: name, loc },
    ],
    hash: undefined,
    escaped: false,
    loc: path.loc,
  } as hbs.AST.Statement;
}

function pathTo(name: string, loc: hbs.AST.SourceLocation): hbs.AST.PathExpression {
  return { type: "PathExpression", data: false, depth: 0, parts: [name], original: name, loc };
}
