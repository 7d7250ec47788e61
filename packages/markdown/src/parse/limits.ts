// The parser takes quadratic time over deep nesting, and over the marks of one paragraph.
import { contentOf, scanText } from "../scan/blocks.ts";
import { DEEPEST } from "../scan/read-block.ts";

const CONTAINER_MARK = String.raw`[ \t]*(?:>|[-*+][ \t]|\d{1,9}[.)][ \t])`;
/** A line that opens too many quotes and lists, or a list item that is indented as if it were inside them. */
const TOO_DEEP = new RegExp(
  String.raw`^(?:${CONTAINER_MARK}){${DEEPEST}}|^[ \t]{${DEEPEST * 4}}${CONTAINER_MARK}`,
  "m",
);
const INLINE_MARK = /[*_~`<[\]]/g;
const MOST_MARKS = 5000;

/** Whether a text would keep the parser busy for too long. */
export function isTangled(text: string): boolean {
  if (TOO_DEEP.test(text)) return true;
  return (text.length > MOST_MARKS ? scanText(text).blocks : [])
    .flatMap((block) =>
      block.kind === "fence" ? [] : block.kind === "table" ? block.lines : contentOf(block),
    )
    .some((inline) => (inline.match(INLINE_MARK)?.length ?? 0) > MOST_MARKS);
}
