// A built project, read through its api.json and judged by the compiler.
import { expect } from "vitest";
import { checkFacts } from "../scripts/check-facts/check.ts";
import { createProject } from "./project.testing.ts";

export const manifest = (fields = {}) =>
  JSON.stringify({ name: "demo", version: "1.0.0", type: "module", exports: "./src/index.ts", ...fields });

/** @param files - The text of the entry point, or all files by name. */
export function published(files) {
  const sources = typeof files === "string" ? { "src/index.ts": files } : files;
  const project = createProject({ "package.json": manifest(), ...sources });
  const build = () => project.ok("build", "--format", "markdown,json,html");
  const { output } = build();
  const modules = () => JSON.parse(project.read("docs/stage3/api.json")).modules;
  /** `Box`, `Box/size`, or `demo/extra!Box`. */
  const find = (path) => {
    const [name, member] = path.replace(/^.*!/, "").split("/");
    const entry = modules()
      .filter((module) => !path.includes("!") || path.startsWith(`${module.name}!`))
      .flatMap(({ entries, unexported = [] }) => [...entries, ...unexported])
      .find((each) => each.name === name);
    return member ? entry.members.find((each) => each.name === member) : entry;
  };
  return {
    ...{ project, output, build, modules, find },
    textsOf: (path) => find(path).signatures.map(({ text }) => text),
    stage2: () => Object.values(project.snapshot("docs/stage2")).join("\n"),
    page: (name = "demo") => project.read(`docs/stage3/${name}.md`),
    /** Where each name in a signature leads or, without an address, what it is. */
    referencesOf: (path) =>
      Object.fromEntries(
        (find(path).signatures[0].references ?? []).map(({ name, kind, url, from, file }) => [
          name,
          url?.replace(/^https:.*/, "web") ?? [kind, from ?? file].filter(Boolean).join(" "),
        ]),
      ),
    /** The fields of the first signature, written in place or listed, each on a line. */
    fieldsOf(path) {
      const { fields = [], bags = [] } = find(path).signatures[0];
      const line = (name, { type, constraint, only, default: value }) =>
        `${name}${constraint ? " extends" : ":"} ${type}${value ? ` = ${value}` : ""}${only ? ` in ${only}` : ""}`;
      const listed = bags.flatMap((bag) => [
        ...bag.fields.map((field) => line(`${bag.name || "return"}.${field.name}`, field)),
        ...(bag.alternatives ?? []).map((type) => `${bag.name} or ${type}`),
      ]);
      return [...new Set([...fields.map((field) => line(field.name, field)), ...listed])];
    },
    expectTrue() {
      const verdicts = checkFacts(project.root);
      expect(verdicts.filter(({ verdict }) => verdict === "false")).toEqual([]);
      expect(verdicts.filter(({ verdict }) => verdict === "true").length).toBeGreaterThan(
        verdicts.length * 0.8,
      );
    },
  };
}
