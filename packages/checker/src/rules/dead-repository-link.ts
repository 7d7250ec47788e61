import { posix } from "node:path";
import { maskCode } from "@podstage/markdown";
import { locationIn } from "../reading/prose.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

/** A file on the default branch, as GitHub, GitLab and Bitbucket write it. A tag or a commit keeps its files. */
const FILE_URL =
  /(https:\/\/[^\s()<>]+?)(?:\/-)?\/(?:blob|tree|src)\/(?:main|master|HEAD)\/([^\s()<>#?"'{}|\]]*[\w/])/g;

export const deadRepositoryLink: Rule = {
  id: "dead-repository-link",
  severity: "error",
  summary: "A URL into the project's own repository leads to a file that is gone.",
  *check({ prose, files, input: { repository } }: Context): Iterable<Report> {
    const up = posix.relative(`/${repository.directory}`, "/");
    for (const each of prose.filter(
      ({ passage }) => repository.url !== "" && passage.text.includes(repository.url),
    )) {
      for (const { 1: site, 2: path = "", index } of maskCode(each.passage.text).matchAll(FILE_URL)) {
        // A package that does not say where in the repository it is may be a folder or two down.
        const tops = repository.directory === "" ? [".", "..", "../.."] : [up];
        if (
          site !== repository.url ||
          path.includes("%") ||
          tops.some((top) => files.exists(posix.join(top, path)))
        )
          continue;
        yield {
          ...report(
            locationIn(each, index),
            `this repository has no ${path} any more. Correct the link, or pin it to a commit.`,
            path,
          ),
          cause: { key: path, from: 2 },
        };
      }
    }
  },
};
