import { PodstageError } from "@podstage/model";
import { type Document, parseDocument } from "yaml";

/** Reads YAML. The document knows where each value stands. */
export function parseYaml(text: string, file: string): Document {
  const document = parseDocument(text);
  const [fault] = document.errors;
  if (!fault) return document;
  const [{ line = 1, col = 1 } = {}] = fault.linePos ?? [];
  throw new PodstageError(`this is not valid YAML: ${fault.message.split(" at line")[0]}. Correct it.`, {
    file,
    line,
    column: col,
  });
}
