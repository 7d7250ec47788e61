import { join } from "node:path";
import { once, oncePer, toLf } from "@podstage/model";
import type { SourceTexts } from "@podstage/syncer";
import type { StageFiles } from "../files/stage.ts";
import type { ProjectView } from "../files/view.ts";
import { tryGit } from "./run.ts";

/** How many of a file's commits are searched for a declaration that is gone. */
const MOST_COMMITS = 10;

/** The project's source files as they are, and as git has them. Outside a repository, no earlier version is known. */
export function sourceHistory({ root, files }: ProjectView, base: StageFiles): SourceTexts {
  const hasCommits = once(() => tryGit(root, ["rev-parse", "--verify", "--quiet", "HEAD"]) !== undefined);
  const show = oncePer((object: string) =>
    hasCommits() ? tryGit(root, ["cat-file", "blob", object]) : undefined,
  );
  const commitsOf = oncePer((file: string) =>
    hasCommits()
      ? (tryGit(root, ["--literal-pathspecs", "log", `-${MOST_COMMITS}`, "--format=%H", "--", file])?.match(
          /^\w+$/gm,
        ) ?? [])
      : [],
  );
  function* versionsOf(file: string): Generator<string | undefined> {
    yield show(`HEAD:./${file}`);
    yield show(`:./${file}`);
    for (const commit of commitsOf(file)) yield show(`${commit}^:./${file}`);
  }
  return {
    now: (file) => files.read(join(root, file))?.toString(),
    *before(file) {
      for (const text of versionsOf(file)) if (text !== undefined) yield text;
    },
    isCommitted: (page) => toLf(show(`HEAD:./${base.label}/${page}`) ?? "") === base.texts.get(page),
  };
}
