// TypeDoc's `{@includeCode ./file.ts#region}` and `{@include ./file.md}`.

import { maskCode, replaceRanges } from "./edit.ts";
import { codeFence } from "./print/code.ts";
import { dedentAll, joinLines } from "./scan/lines.ts";

/** The path may end in `#region`, or in `:2,5-7` for lines. */
const INCLUDE =
  /(?<!\\)\{@include(?<isCode>Code)?\s+(?<path>[^{}#:]+?)(?:#(?<regions>[^{}]+?)|:(?<lines>[\d,-]+))?\s*\}/g;
const MARKER = /^\s*(?:\/\/|\/\*|<!--|#)?\s*#(end)?region\b\s*([^\s*>]*?)\s*(?:\*\/|-->)?\s*$/;

/**
 * Prose with what it includes.
 * @param read - Gives the text at a path as the tag has it, or nothing if there is no such file that may be published.
 * @param refuse - Is told why a tag stays as it was written.
 */
export function withIncludes(
  prose: string,
  read: (path: string) => string | undefined,
  refuse: (cause: string, tag: string) => void,
): string {
  if (!prose.includes("{@include")) return prose;
  const tags = [...maskCode(prose).matchAll(INCLUDE)].map(({ 0: tag, index, groups = {} }) => ({
    start: index,
    end: index + tag.length,
    tag,
    groups,
  }));
  const replaced = replaceRanges(prose, tags, ({ tag, start, end, groups }) => {
    const { isCode, path = "", regions, lines } = groups;
    const text = read(path);
    const chosen = text === undefined ? undefined : choose(text.split("\n"), regions, lines);
    if (chosen) {
      const block = isCode ? codeFence(/(?<=[^/]\.)[^./]*$/.exec(path)?.[0] ?? "", chosen) : chosen;
      // A tag that has a line of a list item or a quote to itself stays in that.
      const margin = prose.slice(prose.lastIndexOf("\n", start) + 1, start);
      const isNested = /^[ \t>]+$/.test(margin) && /^[ \t]*(?:\n|$)/.test(prose.slice(end));
      return isNested ? block.replaceAll("\n", `\n${margin}`) : `\0${block}\0`;
    }
    const cause =
      text === undefined
        ? `there is no file ${path} in the project that is not hidden`
        : "that part of the file is missing or empty";
    refuse(`\`${tag}\` includes nothing, as ${cause}. Correct the tag.`, tag);
    return tag;
  });
  const parts = replaced.split("\0").map((part) => part.trim());
  return parts.filter((part) => part !== "").join("\n\n");
}

/** What is included gets published. So its path from the project's folder may neither lead out of that nor have a hidden step. */
export function isHiddenPath(path: string): boolean {
  return /(?:^|\/)\./.test(path);
}

function choose(all: readonly string[], regions: string | undefined, ranges: string | undefined): string {
  const inRegion = (name: string): string[] => {
    const [start = -1, end = -1] = all.flatMap((line, index) =>
      MARKER.exec(line)?.[2] === name.trim() ? index : [],
    );
    const close = end === -1 ? all.findIndex((line, index) => index > start && MARKER.exec(line)?.[1]) : end;
    return start === -1 || close === -1 ? [] : dedentAll(all.slice(start + 1, close));
  };
  const inRange = (range: string): string[] => {
    const [first = 1, last = first] = range.split("-").map(Number);
    return all.slice(first - 1, last);
  };
  const lines = regions?.split(",").flatMap(inRegion) ?? ranges?.split(",").flatMap(inRange) ?? all;
  return joinLines(lines.filter((line) => !MARKER.test(line)));
}
