import { PodstageError, positionAt } from "@podstage/model";
import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";

/** Reads JSON that may have comments and trailing commas. The tree knows where each value stands. */
export function parseJson(text: string, file: string): { value: unknown; tree: Node | undefined } {
  const errors: ParseError[] = [];
  let tree: Node | undefined;
  try {
    tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch (error) {
    if (error instanceof RangeError)
      throw new PodstageError("this JSON is nested too deeply to read.", { file });
    throw error;
  }
  const [error] = errors;
  if (!error) return { value: tree ? getNodeValue(tree) : {}, tree };
  const cause = printParseErrorCode(error.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  throw new PodstageError(`this is not valid JSON: ${cause}. Correct it.`, {
    file,
    ...positionAt(text, error.offset),
  });
}
