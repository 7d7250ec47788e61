import { type ExampleMarks, findFences, readMarks } from "@podstage/markdown";
import type { Example, Passage, PublicModule, PublicName } from "@podstage/model";
import { lastName, within } from "@podstage/model";
import type { ExampleSource } from "../compiled.ts";
import { isStaleCopy } from "./includes.ts";
import { type ReadIncluded, readRegion } from "./regions.ts";

/** Prose that may hold examples, and the module whose exports they can use without an import. */
export interface ExampleProse {
  passage: Passage;
  module: PublicModule | undefined;
}

export interface FoundExample extends Example {
  /** What to compile. One that is skipped, or whose include is broken, has nothing. */
  source(): ExampleSource | undefined;
}

/** Every closed fence of TypeScript or JavaScript. */
export function findExamples(prose: readonly ExampleProse[], read: ReadIncluded): FoundExample[] {
  return prose.flatMap(({ passage, module }) =>
    findFences(passage.text).flatMap(({ info, closed, start, margin, code }): FoundExample[] => {
      const marks = closed ? readMarks(info) : undefined;
      if (!marks) return [];
      const example: Example = {
        passage,
        start: start + margin.length,
        code,
        otherWords: marks.rest,
        faults: [],
      };
      if (marks.include !== undefined) {
        const region = readRegion(read, marks.include);
        const found =
          typeof region === "string"
            ? { problem: region }
            : { region, stale: isStaleCopy(code, region.shown) };
        example.include = { mark: marks.include, ...found };
      }
      return [{ ...example, source: () => sourceOf(example, marks, module) }];
    }),
  );
}

function sourceOf(
  example: Example,
  { language, mode }: ExampleMarks,
  module: PublicModule | undefined,
): ExampleSource | undefined {
  const { region, problem } = example.include ?? {};
  if (mode === "skip" || problem !== undefined) return undefined;
  const code = region?.code ?? example.code;
  return { code, language, mode, scope: scopeFor(code, module), region };
}

/** Of the exports of a module and of those around it, the ones that the code names. The nearest wins. */
function scopeFor(code: string, home: PublicModule | undefined): ExampleSource["scope"] {
  const scope = new Map<string, PublicName>();
  for (const word of new Set(code.match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu))) {
    let module = home;
    while (module && (!module.exports.has(word) || isOwnName(module, word, code))) module = module.parent;
    const [target] = module?.exports.get(word) ?? [];
    if (!module || !target) continue;
    // A default export is also listed by the name that it is declared with.
    const named = within(module.name, word);
    const exports = target.is === "item" ? target.exports : [];
    const isDefault = exports.some(({ name }) => name === within(module.name, "default").name);
    const isNamed = exports.some(({ from, name }) => from === named.from && name === named.name);
    scope.set(word, isDefault && !isNamed ? within(module.name, "default") : named);
  }
  return [...scope];
}

/** In the namespace `Chunk`, which also exports a type of that name, `Chunk.of` means the namespace. */
function isOwnName({ name, exports }: PublicModule, word: string, code: string): boolean {
  if (lastName(name.name) !== word) return false;
  return [...code.matchAll(/([\w$]+)\.([\w$]+)/g)].some(
    ([, owner, member = ""]) => owner === word && exports.has(member),
  );
}
