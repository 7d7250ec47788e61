/** A line, cut after its first word. A line that starts with white space has no first word. */
export interface Line {
  number: number;
  whole: string;
  word: string;
  /** What follows the word and one space. */
  rest: string;
}

/** Neighbouring lines that make one block, or else a single line. */
export interface Block {
  kind: "html" | "list" | "pre" | "table" | "single";
  lines: [Line, ...Line[]];
}

export function readBlocks(source: string): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  const texts = source.replace(/^\uFEFF/, "").split(/\r\n?|\n/);
  for (const [index, whole] of texts.entries()) {
    const [word = ""] = whole.split(/\s/, 1);
    const line = { number: index + 1, whole, word, rest: whole.slice(word.length + 1) };
    const kind = kindOf(word);
    if (whole.trim() === "") open = undefined;
    else if (kind !== "single" && kind === open?.kind) open.lines.push(line);
    else {
      open = { kind, lines: [line] };
      blocks.push(open);
    }
  }
  return blocks;
}

/** The parts between bars, trimmed. `\|` is a bar that parts nothing. */
export function splitAtBars(text: string): string[] {
  return text.split(/(?<!\\)\|/).map((part) => part.replaceAll("\\|", "|").trim());
}

export function wordsOf({ rest }: Line): string[] {
  return rest.match(/\S+/g) ?? [];
}

function kindOf(word: string): Block["kind"] {
  if (word.startsWith("<")) return "html";
  if (/^(?:[*#]+\|?|[*#]*#\d+)$/.test(word)) return "list";
  if (/^:\|?$/.test(word)) return "pre";
  return /^\|[#|!^=*+-]$/.test(word) ? "table" : "single";
}
