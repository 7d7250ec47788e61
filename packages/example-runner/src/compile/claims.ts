// Reads the comments that state results: `// => value` and `// throws RangeError`.

import { Script } from "node:vm";
import { LITERALS } from "@podstage/compiler";
import { replaceRanges } from "@podstage/markdown";
import { type ExampleFault, positionAt } from "@podstage/model";
import { type Token, tokenize } from "@podstage/tokenizer";
import type { Node, SourceFile } from "typescript/ast";
import { isExpressionStatement, isThrowStatement, isVariableStatement } from "typescript/ast";
import type { Claim } from "../compiled.ts";
import { descendants } from "./scope.ts";

/** A claim and the statement that it is about. */
export interface Stated {
  claim: Claim;
  statement: Node;
}

/** ` a RangeError: too big`, or with a remark in place of the message. */
const NAMED_ERROR = String.raw`(?: an?)? (?<error>[A-Z][\w$.]*[\w$])(?::(?<message>.*)|[^\w\n].*)?`;
/** ` an error.`, `: too big`, or nothing. */
const ANY_ERROR = String.raw`(?: an (?:error|exception))?(?:\.|:(?<bare>.*))?`;
const THROWS = String.raw`(?:=>[ \t]*)?[Tt]hrows(?:${NAMED_ERROR}|${ANY_ERROR})[ \t]*`;
const CLAIM = new RegExp(String.raw`^//[ \t]*(?:${THROWS}|=>(?<value>.*))$`);
/** The line comments below a claim, up to another claim or a directive. */
const FOLLOWING_COMMENTS = /^(?:\n[ \t]*\/\/(?![ \t]*(?:=>|---cut|@ts-|#(?:end)?region)).*)*/;

export function readClaims(source: SourceFile, code: string): { stated: Stated[]; strays: ExampleFault[] } {
  const stated: Stated[] = [];
  const strays: ExampleFault[] = [];
  const nodes = /=>|hrows/.test(code) ? descendants(source) : [];
  const statements = nodes.filter(
    (node) => isExpressionStatement(node) || isVariableStatement(node) || isThrowStatement(node),
  );
  for (const { start: index, text: comment } of commentsIn(source, code, nodes)) {
    const groups = CLAIM.exec(comment)?.groups;
    if (!groups) continue;
    const { error = "", message, bare, value } = groups;
    const claim: Claim =
      value === undefined
        ? { ...positionAt(code, index), expected: error, throws: { message: (message ?? bare ?? "").trim() } }
        : { ...positionAt(code, index), expected: readValue(value, code.slice(index + comment.length)) };
    const gap = claim.throws ? /^[ \t]*\n?[ \t]*$/ : /^\s*$/;
    const statement = statements.find(({ end }) => end <= index && gap.test(code.slice(end, index)));
    if (statement && (claim.throws || (statedExpression(statement) && claim.expected !== "")))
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
export function statedExpression(statement: Node): Node | undefined {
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
  const following = FOLLOWING_COMMENTS.exec(after)?.[0] ?? "";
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
  const marks = [...tokenize(text)].filter(({ kind }) => kind === "punctuation").map((token) => token.text);
  const count = (among: string): number => marks.filter((mark) => among.includes(mark)).length;
  return marks.includes("`") || count("([{") > count(")]}");
}

/** The literals are blanked first, since only the compiler can tell a regular expression or JSX text from code. */
function commentsIn(source: SourceFile, code: string, nodes: readonly Node[]): Token[] {
  const literals = nodes
    .filter(({ kind }) => LITERALS.has(kind))
    .map((node) => ({ start: node.getStart(source), end: node.end }))
    .sort((a, b) => a.start - b.start);
  const blanked = replaceRanges(code, literals, ({ start, end }) => " ".repeat(end - start));
  return [...tokenize(blanked)].filter(({ kind }) => kind === "comment");
}
