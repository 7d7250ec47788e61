import {
  type Compiler,
  declaredName,
  type FunctionSyntax,
  initializerOf,
  isFunctionValue,
  isImplementation,
  withoutHidden,
} from "@podstage/compiler";
import { isCallExpression, isIdentifier, type Node } from "typescript/ast";

/** The function that the author wrote for a constant, whose type may say nothing of it. */
export interface WrittenFunction {
  syntax: FunctionSyntax;
  /** The declarations on the way to it, nearest first, which may have comments. */
  declarations: Node[];
}

/**
 * A constant's own function or, for a component, the one inside wrappers such as `memo(forwardRef(…))`. Any other
 * function's wrapper may change its meaning, as `not(isEven)` does. A component is known by its capital letter.
 */
export function writtenFunction(compiler: Compiler, node: Node): WrittenFunction | undefined {
  const declarations: Node[] = [];
  let isWrapped = false;
  let value = initializerOf(node);
  while (value && !isFunctionValue(value) && !isImplementation(value)) {
    isWrapped = true;
    if (isCallExpression(value)) value = value.arguments[0];
    else if (isIdentifier(value)) {
      const symbol = compiler.targetOf(compiler.checker.getSymbolAtLocation(value));
      const declaration = compiler.nearDeclarationsOf(symbol, node).at(-1);
      if (!declaration || declarations.includes(declaration)) return undefined;
      declarations.push(declaration);
      value = isImplementation(declaration) ? declaration : initializerOf(declaration);
    } else return undefined;
  }
  if (!value) return undefined;
  const names = [node, ...declarations, value].map((each) => declaredName([each]));
  const isComponent = /^\p{Lu}/u.test(names.find((name) => name !== "default") ?? "");
  return !isWrapped || isComponent
    ? { syntax: value as FunctionSyntax, declarations: withoutHidden(declarations) }
    : undefined;
}
