// Reads the comments that state results: `// => value` and `// throws RangeError`.
import { Script } from "node:vm";
import { type Claim, type ExampleFault, positionAt } from "@podstage/model";
import {
  isExpressionStatement,
  isThrowStatement,
  isVariableStatement,
  type Node,
  type SourceFile,
} from "typescript/ast";
import { LITERALS } from "../api/literals.ts";
import { descendants } from "./edits.ts";

/** A claim and the statement that it is about. */
export interface Stated {
  claim: Claim;
  statement: Node;
}

const OPENING =
  /\/\/[ \t]*(?:(?:=>[ \t]*)?[Tt]hrows(?:(?: an?)? (?<error>[A-Z][\w$.]*[\w$])(?::(?<message>.*)|[^\w\n].*)?|(?: an (?:error|exception))?(?:\.|:(?<bare>.*))?)[ \t]*|=>(?<value>.*))$/gm;

export function readClaims(source: SourceFile, code: string): { stated: Stated[]; strays: ExampleFault[] } {
  const stated: Stated[] = [];
  const strays: ExampleFault[] = [];
  const matches = [...code.matchAll(OPENING)];
  const nodes = matches.length === 0 ? [] : descendants(source);
  const literals = nodes.filter(({ kind }) => LITERALS.has(kind));
  const statements = nodes.filter(
    (node) => isExpressionStatement(node) || isVariableStatement(node) || isThrowStatement(node),
  );
  for (const { index, groups = {}, 0: comment } of matches) {
    if (literals.some((node) => node.getStart(source) <= index && index < node.end)) continue;
    if (isCommentedOut(code, index, literals, source)) continue;
    const { error = "", message, bare, value } = groups;
    const claim: Claim =
      value === undefined
        ? { ...positionAt(code, index), expected: error, throws: { message: (message ?? bare ?? "").trim() } }
        : { ...positionAt(code, index), expected: readValue(value, code.slice(index + comment.length)) };
    const gap = claim.throws ? /^[ \t]*\n?[ \t]*$/ : /^\s*$/;
    const statement = statements.find(({ end }) => end <= index && gap.test(code.slice(end, index)));
    if (statement && (claim.throws || (subjectOf(statement) && claim.expected !== "")))
      stated.push({ claim, statement });
    else {
      const cause = claim.expected === "" && !claim.throws ? "states no value" : "follows no expression";
      const advice = "Put the value right after a whole statement, as in `sum(1, 2); // => 3`.";
      const { line, column } = claim;
      strays.push({
        kind: "stray",
        line,
        column,
        message: `this result ${cause}, so it is not checked. ${advice}`,
      });
    }
  }
  return { stated, strays };
}

/** The expression whose value a claim after this statement is about. */
export function subjectOf(statement: Node): Node | undefined {
  if (isExpressionStatement(statement)) return statement.expression;
  return isVariableStatement(statement)
    ? statement.declarationList.declarations.at(-1)?.initializer
    : undefined;
}

/** Whether text is one JavaScript expression. It is compiled, and never run. */
export function isExpression(text: string): boolean {
  try {
    return Boolean(new Script(`"use strict"; () => (${text}\n)`) && new Script(`"use strict"; [${text}\n]`));
  } catch {
    return false;
  }
}

/** A value goes on while its brackets are open, and over comment lines that are indented. `// =>` alone takes them all. */
function readValue(first: string, after: string): string {
  const following = /^(?:\n[ \t]*\/\/(?![ \t]*(?:=>|---cut|@ts-|#(?:end)?region)).*)*/.exec(after)?.[0] ?? "";
  const candidates = following.split(/\n[ \t]*\/\//).slice(1);
  const lines: string[] = [];
  for (const line of candidates) {
    if (first.trim() !== "" && !/^(?: {2}|\t)/.test(line) && !isOpen([first, ...lines].join("\n"))) break;
    lines.push(line.trimEnd());
  }
  // Lines below a value line up with it, which is as far in as ` => ` is long.
  const indents = lines.filter((line) => line !== "").map((line) => line.search(/\S/));
  const indent = Math.min(...indents, ...(first.trim() === "" ? [] : [" => ".length]));
  const all = [...(first.trim() === "" ? [] : [first.trim()]), ...lines.map((line) => line.slice(indent))];
  return all.join("\n").trimEnd();
}

function isOpen(text: string): boolean {
  const bare = text.replace(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[\s\S])*`/g, "");
  return bare.includes("`") || bare.split(/[([{]/).length > bare.split(/[)\]}]/).length;
}

/** A claim within another comment is about code that does not run. */
function isCommentedOut(code: string, index: number, literals: readonly Node[], source: SourceFile): boolean {
  const isCode = (at: number): boolean =>
    !literals.some((node) => node.getStart(source) <= at && at < node.end);
  const comments = /\/\/.*|\/\*[\s\S]*?\*\//g;
  for (let match = comments.exec(code); match && match.index < index; match = comments.exec(code)) {
    if (!isCode(match.index)) comments.lastIndex = match.index + 1;
    else if (comments.lastIndex > index) return true;
  }
  return false;
}
