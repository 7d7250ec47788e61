// The manual against the code, and against itself.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { RULES } from "@podstage/checker";
import { findLinks, headingTitles, slugOf } from "@podstage/markdown";
import { expect, test } from "vitest";
import { REPOSITORY } from "./project.testing.ts";

const read = (path) => readFileSync(join(REPOSITORY, path), "utf8");

/** An id where a finding is made: `rule: "id"`, or the first string that `warning`, `warningAt`, `warn` or `notify` is given. */
const ID = /(?:\brule: |\b(?:warning|warningAt|warn|notify)\((?:\s*[\w.[\]]+,)*\s*)"([a-z][a-z-]+)"/g;

test("findings.md lists every id that is made outside the checker, and no other", () => {
  const sources = readdirSync(join(REPOSITORY, "packages"))
    .filter((name) => name !== "examples")
    .flatMap((name) =>
      readdirSync(join(REPOSITORY, "packages", name, "src"), { recursive: true })
        .filter((path) => path.endsWith(".ts") && !path.includes(".test"))
        .map((path) => read(join("packages", name, "src", path))),
    );
  const made = new Set(sources.flatMap((text) => [...text.matchAll(ID)].map(([, id]) => id)));
  const listed = [...read("docs/findings.md").matchAll(/^\| `([a-z-]+)`/gm)].map(([, id]) => id);
  expect(listed.sort()).toEqual([...made].sort());
  expect(RULES.filter(({ id }) => !read("docs/rules.md").includes(`### ${id}\n`))).toEqual([]);
});

const pages = readdirSync(join(REPOSITORY, "docs")).filter((name) => name.endsWith(".md"));

test.each(["README.md", "CONTRIBUTING.md", ...pages.map((name) => `docs/${name}`)])(
  "the links in %s lead somewhere",
  (page) => {
    const broken = findLinks(read(page))
      .map(({ destination }) => destination.url)
      .filter((url) => {
        if (/^[a-z]+:/.test(url)) return false;
        const [path, anchor] = url.split("#");
        const target = path === "" ? page : join(dirname(page), path);
        return (
          !existsSync(join(REPOSITORY, target)) ||
          (anchor && !headingTitles(read(target)).map(slugOf).includes(anchor))
        );
      });
    expect(broken).toEqual([]);
  },
);
