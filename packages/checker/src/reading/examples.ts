import {
  type Catalog,
  type ExampleFault,
  type ExampleMarks,
  type ExampleSource,
  type Fence,
  findFences,
  lastName,
  moduleOf,
  type PublicModule,
  type PublicName,
  readMarks,
  within,
} from "@podstage/model";
import type { CheckInput, Inclusion } from "../input.ts";
import { type Report, report, type Spot } from "../rule.ts";
import { type Prose, spotIn } from "./prose.ts";

/** A fence of TypeScript or JavaScript. As a spot, it is its opening line. */
export interface Example extends Spot {
  prose: Prose;
  fence: Fence;
  marks: ExampleMarks;
  /** What its `include` mark leads to, or why it leads nowhere. */
  inclusion: Inclusion | string | undefined;
  /** What to compile. One that is skipped has nothing. */
  source: ExampleSource | undefined;
}

export function findExamples(prose: readonly Prose[], input: CheckInput, catalog: Catalog): Example[] {
  return prose.flatMap((each) =>
    findFences(each.passage.text).flatMap((fence): Example[] => {
      const marks = readMarks(fence.info);
      if (!marks || !fence.closed) return [];
      const { language, mode, include } = marks;
      const inclusion = include === undefined ? undefined : input.include(include, fence.code);
      const example = {
        ...spotIn(each, fence.start + fence.margin.length),
        prose: each,
        fence,
        marks,
        inclusion,
      };
      if (!input.tryExamples || mode === "skip" || typeof inclusion === "string")
        return [{ ...example, source: undefined }];
      const code = inclusion?.region.code ?? fence.code;
      const region = inclusion && { file: inclusion.region.file, linesBefore: inclusion.region.linesBefore };
      const scope = scopeFor(code, each.scope ? moduleOf(each.scope) : catalog.modules[0]);
      return [{ ...example, source: { code, language, mode, scope, region } }];
    }),
  );
}

/** The faults of one kind, each at the line to edit, which for an included example is in its own file. */
export function reportFaults(
  faults: ReadonlyMap<Example, readonly ExampleFault[]>,
  kind: ExampleFault["kind"],
): Report[] {
  return [...faults].flatMap(([example, all]) =>
    all
      .filter((fault) => fault.kind === kind)
      .map(({ line, column, message }) => {
        const region = example.source?.region;
        const spot = region
          ? { file: region.file, key: example.key, line: region.linesBefore + line, column }
          : { ...example, line: example.line + line, column: example.column + column - 1 };
        return { ...report(spot, message, /^TS\d+/.exec(message)?.[0]), alsoAt: example };
      }),
  );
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
