import { fill, maskCode } from "./mask.ts";

export interface Heading {
  level: number;
  /** As written. */
  text: string;
  line: number;
  /** Whether nothing stands between it and the next heading. */
  bare: boolean;
}

const FRONT_MATTER = /^---[ \t]*\n(?:[\w"'#].*\n(?:.*\n)*?)?---[ \t]*(?=\n|$)/;
const ATX = /^ ?(#{1,6})(?:[ \t](.*))?$/;
const UNDERLINE = /^ {0,3}(?:(=+)|-+)$/;

/** The headings of a whole file, the tagged ones too. Those in lists and quotes are not part of its outline. */
export function headingsOf(text: string): Heading[] {
  const lines = maskCode(
    text.replace(FRONT_MATTER, (matter) => fill(matter, " ")),
    "keep",
  )
    .split("\n")
    .map((line) => line.trimEnd());
  const headings: Heading[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? "";
    const atx = ATX.exec(line);
    const opensParagraph = /^[^\s>*+<|\uFFFC-]/.test(line) && !lines[index - 1];
    const underline = !atx && opensParagraph ? UNDERLINE.exec(lines[index + 1] ?? "") : null;
    const last = headings.at(-1);
    if (atx)
      headings.push({
        level: atx[1]?.length ?? 1,
        text: (atx[2] ?? "").replace(/[ \t]#+$/, "").trim(),
        line: index + 1,
        bare: true,
      });
    else if (underline) headings.push({ level: underline[1] ? 1 : 2, text: line, line: ++index, bare: true });
    else if (last && line !== "") last.bare = false;
  }
  return headings;
}

export function isTagged({ text }: Heading): boolean {
  return /^@\s*[A-Za-z]+\s*(?::|$)/.test(text);
}
