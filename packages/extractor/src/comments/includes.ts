// TypeDoc's `{@includeCode ./file.ts#region}` and `{@include ./file.md}`.

import { posix } from "node:path";
import { codeFence, dedentAll, joinLines, maskCode, replaceRanges } from "@podstage/markdown";
import { joinProse } from "@podstage/model";
import type { SourceFiles } from "@podstage/project/sources";
import { followLinks } from "@podstage/project/sources";

/** The path may end in `#region`, or in `:2,5-7` for lines. */
const INCLUDE =
  /(?<!\\)\{@include(?<isCode>Code)?\s+(?<path>[^{}#:]+?)(?:#(?<regions>[^{}]+?)|:(?<lines>[\d,-]+))?\s*\}/g;
const MARKER = /^\s*(?:\/\/|\/\*|<!--|#)?\s*#(end)?region\b\s*([^\s*>]*?)\s*(?:\*\/|-->)?\s*$/;

/**
 * Prose with what it includes.
 * @param from - The file that has the comment.
 * @param refuse - Is told why a tag stays as it was written.
 */
export function withIncludes(
  prose: string,
  files: SourceFiles,
  from: string,
  refuse: (cause: string) => void,
): string {
  if (!prose.includes("{@include")) return prose;
  const tags = [...maskCode(prose).matchAll(INCLUDE)].map(({ 0: tag, index, groups = {} }) => ({
    start: index,
    end: index + tag.length,
    tag,
    groups,
  }));
  const replaced = replaceRanges(prose, tags, ({ tag, groups: { isCode, path = "", regions, lines } }) => {
    const file = files.resolve(path, posix.dirname(from));
    // What is included gets published, so it has to be a visible file of the project.
    const isAllowed = !/(?:^|\/)\./.test(files.relative(followLinks(file)));
    const text = isAllowed ? files.read(file) : undefined;
    const chosen = text === undefined ? undefined : choose(text.split("\n"), regions, lines);
    if (chosen) return `\0${isCode ? codeFence(posix.extname(path).slice(1), chosen) : chosen}\0`;
    const cause =
      text === undefined
        ? `there is no file ${path} in the project that is not hidden`
        : "that part of the file is missing or empty";
    refuse(`\`${tag}\` includes nothing, as ${cause}. Correct the tag.`);
    return tag;
  });
  return joinProse(replaced.split("\0").map((part) => part.trim()));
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
