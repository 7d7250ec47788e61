import { createRequire } from "node:module";
import { join } from "node:path";
import { type Entry, FACT_TAGS, type Page } from "@podstage/model";
import { toolFolder } from "./typedoc.ts";

interface Parser {
  createSourceFile(
    name: string,
    text: string,
    target: number,
  ): { parseDiagnostics: unknown[]; statements: unknown[] };
}

const LATEST = 99;

/** Parses every signature, and every field's type, with TypeScript 6: a parser that had no part in printing them. */
export function unparsable(pages: readonly Page[]): { checked: number; failures: string[] } {
  const parser = createRequire(join(toolFolder(), "index.js"))("typescript") as Parser;
  const programs = pages.flatMap(({ entries }) =>
    entries.flatMap((entry) => [
      ...programsOf(entry, undefined),
      ...entry.members.flatMap((member) => programsOf(member, entry)),
    ]),
  );
  const failures = [...new Set(programs)].filter((text) => {
    const { parseDiagnostics, statements } = parser.createSourceFile("check.ts", text, LATEST);
    return parseDiagnostics.length > 0 || statements.length !== 1;
  });
  return { checked: programs.length, failures: programs.filter((text) => failures.includes(text)) };
}

function programsOf(entry: Entry, owner: Entry | undefined): string[] {
  return entry.signatures.flatMap(({ text, doc }) => [
    statement(entry, owner, text),
    ...doc.fields
      .filter(({ tag }) => FACT_TAGS.includes(tag))
      .flatMap(({ type }) => (type ? `type T = () => ${type};` : [])),
  ]);
}

/** A signature, with only the body or the surroundings that it leaves out. */
function statement({ kind }: Entry, owner: Entry | undefined, text: string): string {
  if (!owner)
    return ["class", "interface", "enum", "namespace"].includes(kind)
      ? `declare ${text} {}`
      : `declare ${text};`;
  if (kind === "member") return owner.kind === "enum" ? `declare enum E { ${text} }` : `type T = ${text};`;
  const isInClass =
    kind !== "call" &&
    kind !== "construct" &&
    (owner.kind === "class" || /^(protected|abstract) /.test(text));
  return isInClass ? `declare abstract class C { ${text} }` : `interface I { ${text} }`;
}
