// A small library in a git repository, with notes in its stage2.
import { expect } from "vitest";
import { findings } from "./check.testing.ts";
import { preparedProject } from "./project.testing.ts";

export const SOURCE = "src/index.ts";
export const PAGE = "docs/stage2/src/index.md";
export const CUT =
  "/** Cuts a text into pieces. */\nexport function cut(text: string, mark: string): string[] {\n  return text.split(mark);\n}\n";

/** Synced and committed. `files` is the text of the entry point, or all files by name. */
export function team(files = CUT) {
  const project = preparedProject(typeof files === "string" ? { [SOURCE]: files } : files, (fresh) => {
    fresh.initGit();
    fresh.ok("sync");
    commit(fresh);
  });
  const repository = {
    ...project,
    commit: () => commit(project),
    /** Writes sources, syncs, and gives what was printed. */
    sync(next = {}, status = 0) {
      project.write(typeof next === "string" ? { [SOURCE]: next } : next);
      const result = project.call("sync");
      expect(result.status, result.output).toBe(status);
      return result.output;
    },
    /** Adds a paragraph under the first signature of the entry or member with this heading's name. */
    note(name, words, page = PAGE) {
      const text = project.read(page);
      const pattern = new RegExp(`^#+ @\\w+: (?:static )?${name}\\n[\\s\\S]*?\\n\`\`\`\\n`, "m");
      expect(text).toMatch(pattern);
      project.write({ [page]: text.replace(pattern, (above) => `${above}\n${words}\n`) });
    },
    describe(parameter, words) {
      const [item] = new RegExp(`^- @param: \`${parameter}\\??\`.*(?:\\n\\n  .*)?`, "m").exec(
        project.read(PAGE),
      );
      project.edit(PAGE, item, `${item}\n\n  ${words}\n`);
    },
    /** Where some words stand, once for each time: `cut`, `Box.put`, `cut(mark)` or `orphan cut`. */
    placesOf(words) {
      return Object.entries(project.snapshot("docs/stage2")).flatMap(([path, text]) => {
        let [entry, member, parameter] = ["", "", ""];
        return text.split("\n").flatMap((line) => {
          const [, level, name] = /^(##|###) @\w+: (?:static )?(.*)/.exec(line) ?? [];
          if (level) [entry, member] = level === "##" ? [name, ""] : [entry, `.${name}`];
          if (/^\S/.test(line)) parameter = /^- @param: `([\w.]+)/.exec(line)?.[1] ?? "";
          const prefix = /^_orphans\/(_shelf)?/.exec(path);
          const place = `${prefix ? "orphan " : ""}${entry}${member}${parameter && `(${parameter})`}`;
          return line.includes(words) ? [prefix?.[1] ? "shelf" : place] : [];
        });
      });
    },
    marks: () =>
      Object.values(project.snapshot("docs/stage2")).flatMap(
        (text) => text.match(/(?<=^- @review: ).*/gm) ?? [],
      ),
    errors: () => findings(project).flatMap(({ severity, rule }) => (severity === "error" ? rule : [])),
    /** Makes one change on `theirs` and one on `ours`, each synced and committed, and stays on `ours`. */
    branches(theirs, ours) {
      for (const [name, change] of Object.entries({ theirs, ours })) {
        project.git("checkout", "-b", name, "main");
        change();
        repository.sync();
        repository.commit();
      }
    },
    merge: () => project.exec("git", ["merge", "--no-edit", "theirs"]).status,
  };
  return repository;
}

function commit({ git }) {
  git("add", "--all");
  git("commit", "--allow-empty", "--no-verify", "--message=Change");
}
