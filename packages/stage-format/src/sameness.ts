import { proseKey } from "@podstage/markdown";
import { codeKey } from "@podstage/tokenizer";

/** Whether only a formatter, or a person re-wrapping lines, set two texts apart. */
export function isReformatted(first: string, second: string): boolean {
  return proseKey(first, codeKey) === proseKey(second, codeKey);
}
