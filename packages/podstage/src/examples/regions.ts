import { resolve } from "node:path";
import type { Region } from "@podstage/checker";
import { decodeText, toLf } from "@podstage/model";
import { isInside, realPath, relativePath } from "../files/disk.ts";
import type { Project } from "../project.ts";

const MARKER = /^\s*\/[/*]\s*#(end)?region\b\s*(.*?)\s*(?:\*\/\s*)?$/;

/** The path and the region's name in the value of an `include` mark. */
export function splitInclude(include: string): [path: string, name: string] {
  const hash = include.lastIndexOf("#");
  return hash === -1 ? [include, ""] : [include.slice(0, hash), include.slice(hash + 1)];
}

/** The lines between `// #region name` and its `// #endregion`, or why there are none. */
export function readRegion({ root, files }: Project, include: string): Region | string {
  const [written, name] = splitInclude(include);
  if (written === "" || name === "")
    return "an include names a file and a region, as in `include=test/sort.test.ts#basic`.";
  const path = resolve(root, written);
  const file = relativePath(root, path);
  if (!isInside(root, realPath(path) ?? path))
    return `${file} is outside the project. Include a file of its own.`;
  const bytes = files.read(path);
  if (!bytes) return `there is no file ${file}. Give its path from the project's folder.`;

  const lines = toLf(decodeText(bytes, file)).split("\n");
  const markers = lines.flatMap((line, index) => {
    const match = MARKER.exec(line);
    return match ? [{ index, opens: match[1] === undefined, name: match[2] ?? "" }] : [];
  });
  const [start, twin] = markers.filter((marker) => marker.opens && marker.name === name);
  if (!start) {
    const names = markers.filter(({ opens }) => opens).map((marker) => `"${marker.name}"`);
    const advice =
      names.length > 0 ? `Its regions are ${names.join(", ")}.` : `Mark it with \`// #region ${name}\`.`;
    return `${file} has no region "${name}". ${advice}`;
  }
  if (twin) return `${file} has two regions named "${name}". Rename one.`;
  let depth = 0;
  const end = markers.slice(markers.indexOf(start)).find(({ opens }) => {
    depth += opens ? 1 : -1;
    return depth === 0;
  });
  if (!end) return `the region "${name}" of ${file} never ends. Add \`// #endregion\`.`;

  const body = lines.slice(start.index + 1, end.index);
  const shown = body.filter((line) => !MARKER.test(line));
  const indent = shown.reduce(
    (least, line) => (line.trim() === "" ? least : Math.min(least, line.search(/\S/))),
    Infinity,
  );
  if (indent === Infinity) return `the region "${name}" of ${file} is empty. Put the example in it.`;
  const text = shown.map((line) => line.slice(indent).trimEnd()).join("\n");
  return {
    file,
    linesBefore: start.index + 1,
    code: body.join("\n"),
    shown: text.replace(/^\n+/, "").trimEnd(),
  };
}
