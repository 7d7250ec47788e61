import { toLf } from "@podstage/model";
import { diffArrays } from "diff";
import { decodeText, encodingOf } from "./decode.ts";

/** The bytes of a text with LF line ends, in the encoding and with the line ends of the file that it replaces. */
export function encodeLike(original: Buffer | undefined, text: string): Buffer {
  if (!original) return Buffer.from(text);
  const ended = withLineEnds(decodeText(original, ""), text);
  switch (encodingOf(original)) {
    case "utf-8":
      return Buffer.from(ended);
    case "utf-8-bom":
      return Buffer.from(`\uFEFF${ended}`);
    case "utf-16le":
      return Buffer.from(`\uFEFF${ended}`, "utf16le");
    case "utf-16be":
      return Buffer.from(`\uFEFF${ended}`, "utf16le").swap16();
  }
}

/** In a file with mixed line ends, each line that stays keeps its own, and a new line gets the commonest. */
function withLineEnds(original: string, text: string): string {
  if (!original.includes("\r")) return text;
  const ends = original.match(/\r\n|\r|\n/g) ?? [];
  const count = (end: string): number => ends.filter((each) => each === end).length;
  const [usual = "\n"] = ["\r\n", "\n", "\r"].sort((a, b) => count(b) - count(a));
  if (count(usual) === ends.length) return text.replaceAll("\n", usual);

  const lines: string[] = [];
  let old = 0;
  for (const { added, removed, value } of diffArrays(toLf(original).split("\n"), text.split("\n"))) {
    for (const line of value) {
      if (!removed) lines.push(line, added ? usual : (ends[old] ?? usual));
      if (!added) old += 1;
    }
  }
  return lines.slice(0, -1).join("");
}
