import fc from "fast-check";
import { SyntaxKind } from "typescript/ast";
import { API } from "typescript/sync";
import { expect, test } from "vitest";
import { entriesOf, textsOf } from "../project.testing.ts";

const { type } = fc.letrec((tie) => {
  const inner = tie("type").map((text) => `(${text})`);
  const of = (count, print) => fc.tuple(...Array(count).fill(inner)).map((parts) => print(...parts));
  return {
    type: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.constantFrom("string", '"a\\n"', "-1", "Date", "typeof value", `\`a\${number}\``),
      of(2, (a, b) => `${a} | ${b}`),
      of(2, (a, b) => `${a} & ${b}`),
      of(1, (a) => `${a}[]`),
      of(2, (a, b) => `${a}[${b}]`),
      of(1, (a) => `keyof ${a}`),
      of(1, (a) => `readonly ${a}[]`),
      of(2, (a, b) => `(first: ${a}, ...rest: string[]) => ${b}`),
      of(1, (a) => `abstract new () => ${a}`),
      of(4, (a, b, c, d) => `${a} extends ${b} ? ${c} : ${d}`),
      of(2, (a, b) => `${a} extends (() => infer U extends ${b}) ? U : 0`),
      of(2, (a, b) => `[${a}?, ...${b}]`),
      of(2, (a, b) => `Map<${a}, ${b}>`),
      of(2, (a, b) => `{ a?: ${a}; m<T extends ${b}>(): T }`),
      of(2, (a, b) => `{ -readonly [K in ${a}]?: ${b} }`),
    ),
  };
});

function tree(node) {
  if (node.kind === SyntaxKind.ParenthesizedType) return tree(node.type);
  const children = [];
  node.forEachChild((child) => void children.push(tree(child)));
  return `${node.kind}${node.text ?? ""}(${children})`;
}

test("a printed type parses back to the same tree, wrapped or not", () => {
  const written = fc.sample(type, { seed: 1, numRuns: 400 }).map((text, index) => `type T${index} = ${text}`);
  const printed = textsOf(...Object.values(entriesOf(written.map((text) => `export ${text};`).join("\n"))));
  expect(printed.filter((text) => text.includes("\n")).length).toBeGreaterThan(100);
  const api = new API();
  const trees = (texts) =>
    Array.from(api.createSourceFile("/types.ts", texts.join(";\n")).sourceFile.statements, tree);
  try {
    expect(trees(printed)).toEqual(trees(written));
  } finally {
    api.close();
  }
});

test("long signatures break at the outermost level that helps", () => {
  const entries = entriesOf(`
    export declare function combine<A, B>(firstSource: Iterable<A>, options: { keepOrder: boolean }): Map<A, Set<B>>;
    export type Method = "connect" | "delete" | "get" | "head" | "options" | "patch" | "post";
    export type Unwrap<T> = T extends Promise<infer Inner> ? Inner : T extends Array<infer Item> ? Item : never;
    export interface Everything<Value> extends Iterable<Value>, AsyncIterable<Value>, ArrayLike<Value> {}`);
  expect(textsOf(...Object.values(entries)).join("\n")).toBe(`function combine<A, B>(
  firstSource: Iterable<A>,
  options: { keepOrder: boolean }
): Map<A, Set<B>>
type Method =
  | "connect"
  | "delete"
  | "get"
  | "head"
  | "options"
  | "patch"
  | "post"
type Unwrap<T> = T extends Promise<infer Inner>
  ? Inner
  : T extends Array<infer Item>
  ? Item
  : never
interface Everything<Value>
  extends Iterable<Value>,
    AsyncIterable<Value>,
    ArrayLike<Value>`);
});
