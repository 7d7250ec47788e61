import { join } from "node:path";
import { once, oncePer, toLf } from "@podstage/model";
import type { Project, StageFiles } from "@podstage/project";
import type { SourceTexts } from "@podstage/syncer";
import { askGit, type Snapshot } from "../snapshot.ts";

/** How many of a file's commits are searched for a declaration that is gone. */
const MOST_COMMITS = 10;

/** The project's source files as they are, and as git has them. Outside a repository, no earlier version is known. */
export function sourceHistory(snapshot: Snapshot, { root }: Project, base: StageFiles): SourceTexts {
  const hasCommits = once(
    () => askGit(snapshot, root, ["rev-parse", "--verify", "--quiet", "HEAD"]) !== undefined,
  );
  const show = oncePer((object: string) =>
    hasCommits() ? askGit(snapshot, root, ["cat-file", "blob", object]) : undefined,
  );
  const commitsOf = oncePer((file: string) =>
    hasCommits()
      ? (askGit(snapshot, root, [
          "--literal-pathspecs",
          "log",
          `-${MOST_COMMITS}`,
          "--format=%H",
          "--",
          file,
        ])?.match(/^\w+$/gm) ?? [])
      : [],
  );
  function* versionsOf(file: string): Generator<string | undefined> {
    yield show(`HEAD:./${file}`);
    yield show(`:./${file}`);
    for (const commit of commitsOf(file)) yield show(`${commit}^:./${file}`);
  }
  return {
    now: (file) => snapshot.files.read(join(root, file))?.toString(),
    *before(file) {
      for (const text of versionsOf(file)) if (text !== undefined) yield text;
    },
    committed(page) {
      const text = show(`HEAD:./${base.label}/${page}`);
      return text && toLf(text);
    },
  };
}
