import { expect, test } from "vitest";
import { copyLibrary, LIBRARIES } from "../scripts/libraries.ts";
import { createProject } from "./project.testing.ts";

const NOTE = "Most people want this with a small count.";

test("rxjs goes through all three stages, and a note survives a new signature", () => {
  const project = createProject();
  copyLibrary("rxjs", LIBRARIES.rxjs, project.root);
  project.ok("build", "src/index.ts");

  // The index names its exports, apart from the types that it passes on with a star.
  const index = project.read("src/index.ts").replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "");
  const named = [...index.matchAll(/export \{([^}]+)\}/g)].flatMap(([, list]) =>
    list.match(/\w+(?=\s*(?:,|$))/g),
  );
  const starred = project.read("src/internal/types.ts").match(/(?<=^export (?:interface|type) )\w+/gm);
  expect(named.length).toBeGreaterThan(170);
  const documents = () => Object.values(project.snapshot("docs/stage3")).join("\n");
  const headings = documents()
    .match(/^#+ .*/gm)
    .flatMap((line) => line.replaceAll("\\", "").match(/\w+/g));
  expect([...named, ...starred].filter((name) => !headings.includes(name))).toEqual([]);

  project.edit("docs/stage2/src/internal/operators/take.md", "- @typeParam", `${NOTE}\n\n- @typeParam`);
  project.edit(
    "src/internal/operators/take.ts",
    "take<T>(count: number)",
    "take<T>(count: number, eager = false)",
  );
  project.ok("build", "src/index.ts");
  const site = Object.values(project.snapshot("docs/html")).find(
    (page) => page.includes("<html") && page.includes(NOTE),
  );
  for (const text of [documents(), site.replace(/<[^>]+>/g, "")]) {
    const before = text.slice(0, text.lastIndexOf(NOTE));
    expect(before.slice(before.lastIndexOf("function "))).toMatch(
      /^function take\S+\(\s*count: number,\s*eager\?: boolean\s*\)/,
    );
    expect(text).not.toContain("@review");
  }

  const built = project.snapshot("docs");
  expect(project.ok("build", "src/index.ts").stdout).toBe("stage2: up to date\noutput: up to date\n");
  project.ok("build", "src/index.ts", "--no-cache");
  expect(project.snapshot("docs")).toEqual(built);
});
