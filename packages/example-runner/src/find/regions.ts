import { dedentAll, joinLines } from "@podstage/markdown";
import type { Region } from "@podstage/model";

const MARKER = /^\s*\/[/*]\s*#(end)?region\b\s*(.*?)\s*(?:\*\/\s*)?$/;

/** Reads a file that an example is included from, given its path as it is written. A string says why it cannot. */
export type ReadIncluded = (path: string) => { file: string; text: string } | string;

/** The region that the value of an `include` mark names, or why there is none. */
export function readRegion(read: ReadIncluded, include: string): Region | string {
  const [, path, name] = /^(.+)#([^#]+)$/.exec(include) ?? [];
  if (!path || !name) return "an include names a file and a region, as in `include=test/sort.test.ts#basic`.";
  const found = read(path);
  if (typeof found === "string") return found;
  const { file } = found;
  const lines = found.text.split("\n");
  const markers = lines.flatMap((line, index) => {
    const match = MARKER.exec(line);
    return match ? [{ index, opens: match[1] === undefined, name: match[2] ?? "" }] : [];
  });
  const [start, counterpart] = markers.filter((marker) => marker.opens && marker.name === name);
  if (!start) {
    const names = markers.filter(({ opens }) => opens).map((marker) => `"${marker.name}"`);
    const advice =
      names.length > 0 ? `Its regions are ${names.join(", ")}.` : `Mark it with \`// #region ${name}\`.`;
    return `${file} has no region "${name}". ${advice}`;
  }
  if (counterpart) return `${file} has two regions named "${name}". Rename one.`;
  let depth = 0;
  const end = markers.slice(markers.indexOf(start)).find(({ opens }) => {
    depth += opens ? 1 : -1;
    return depth === 0;
  });
  if (!end) return `the region "${name}" of ${file} never ends. Add \`// #endregion\`.`;

  const body = lines.slice(start.index + 1, end.index);
  const shown = body.filter((line) => !MARKER.test(line));
  const text = joinLines(dedentAll(shown).map((line) => line.trimEnd()));
  if (text === "") return `the region "${name}" of ${file} is empty. Put the example in it.`;
  return { file, linesBefore: start.index + 1, code: body.join("\n"), shown: text };
}
