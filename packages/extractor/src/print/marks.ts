// While an entry is built, each name in its code is followed by a mark that says what the compiler resolved it to. So the
// answer stays with the name through any joining and nesting of types. `settleNames` takes the marks out.
import type { NameSource, NameUse } from "@podstage/model";

export interface MarkedName {
  /** As readers know it, and as the source spells it. */
  shown: string;
  written: string;
  use: NameUse;
  source: NameSource;
}

/** Printed code has no control characters, as those in its strings are escaped. */
const [OPEN, CLOSE] = ["\u0001", "\u0002"];
const MARK = new RegExp(`${OPEN}\\d+${CLOSE}`, "g");

export class Marks {
  private readonly names: MarkedName[] = [];
  private readonly texts = new Map<string, string>();

  /** A name with its mark. Names that are spelled alike and mean the same get the same text. */
  add(name: MarkedName): string {
    const key = [name.shown, name.written, name.use, name.source.from, name.source.name].join("\0");
    const text = this.texts.get(key) ?? `${name.shown}${OPEN}${this.names.push(name) - 1}${CLOSE}`;
    this.texts.set(key, text);
    return text;
  }

  /** Calls `found` for each marked name in some code, with where the name starts and where its mark ends. */
  visit(code: string, found: (name: MarkedName, start: number, end: number) => void): void {
    for (let open = code.indexOf(OPEN); open !== -1; open = code.indexOf(OPEN, open + 1)) {
      const close = code.indexOf(CLOSE, open);
      const name = this.names[Number(code.slice(open + 1, close))];
      if (!name) throw new Error(`A mark has been cut in: ${withoutMarks(code)}`);
      found(name, open - name.shown.length, close + 1);
    }
  }

  /** Code without its marks, in which each marked name is as `spell` gives it. */
  replace(code: string, spell: (name: MarkedName) => string): string {
    const parts: string[] = [];
    let written = 0;
    this.visit(code, (name, start, end) => {
      parts.push(code.slice(written, start), spell(name));
      written = end;
    });
    return written === 0 ? code : [...parts, code.slice(written)].join("");
  }
}

export function withoutMarks(code: string): string {
  return code.replace(MARK, "");
}

/** The columns that some code takes on one line. */
export function widthOf(code: string): number {
  let width = code.length;
  for (let open = code.indexOf(OPEN); open !== -1; open = code.indexOf(OPEN, open + 1))
    width -= code.indexOf(CLOSE, open) - open + 1;
  return width;
}
