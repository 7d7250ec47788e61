import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { Edit } from "./edits.ts";

/**
 * A declaration map whose positions follow the edits, so that "Go to definition" still leads to the right source line.
 * Anything that is not such a map is returned as it is.
 */
export function shiftMap(map: string, before: string, after: string, edits: readonly Edit[]): string {
  return map.replace(/(?<="mappings"\s*:\s*")[A-Za-z\d+/,;]*(?=")/, (mappings) => {
    const [oldStarts, newStarts] = [lineStarts(before), lineStarts(after)];
    const lines: SourceMapSegment[][] = [[]];
    let passed = 0;
    let shift = 0;
    for (const [line, segments] of decode(mappings).entries()) {
      for (const [column, ...origin] of segments) {
        const offset = (oldStarts[line] ?? before.length) + column;
        for (let edit = edits[passed]; edit && edit.end <= offset; edit = edits[++passed])
          shift += edit.text.length - (edit.end - edit.start);
        const moved = Math.min(offset, edits[passed]?.start ?? offset) + shift;
        while ((newStarts[lines.length] ?? Number.POSITIVE_INFINITY) <= moved) lines.push([]);
        lines.at(-1)?.push([moved - (newStarts[lines.length - 1] ?? 0), ...origin] as SourceMapSegment);
      }
    }
    return encode(lines);
  });
}

function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
}
