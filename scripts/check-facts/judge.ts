// Writes assertions as TypeScript, and reads a verdict on each from the compiler's errors.
import { API } from "typescript/sync";
import { type Assertion, HELPERS } from "./assertions.ts";
import { type Compilation, type Compiled, withCompiled } from "./compile.ts";
import type { Imports } from "./imports.ts";

export interface Verdict {
  kind: "type" | "import" | "link";
  about: string;
  verdict: "true" | "false" | "unchecked";
  reason: string;
}

type Place = Omit<Compilation, "lines">;
/** The types and what has to hold of them, and then the assignments that are the fact. */
type Lines = [string, string];
type Judged = Pick<Verdict, "verdict" | "reason">;

/** The errors that say that one type is not assignable to another. */
const NOT_ASSIGNABLE = new Set([2322, 2375, 2412, 2559, 2560, 2696, 2719, 2739, 2740, 2741, 2820, 4104]);

/** Assertions in one program. More would take gigabytes. */
const MOST_AT_ONCE = 6000;
/** A type that is cut short, and a symbol that a second declaration cannot repeat. */
const INEXPRESSIBLE = /…|unique symbol/;

/**
 * The compiler cannot compare some types while they hold type parameters. So what fails for all arguments is tried again
 * with a type in place of each parameter. It is false only if it fails then too, though it passes against a copy of itself.
 */
export function judge(
  assertions: readonly Assertion[],
  imports: Imports,
  place: Place,
): Map<Assertion, Judged> {
  // Heirs and overloads repeat many assertions word for word.
  const distinct = new Map(assertions.map((each) => [genericLines(each).join(), each]));
  const sayable = [...distinct.values()].filter(
    ({ pairs, setUp }) => pairs.length > 0 && !INEXPRESSIBLE.test(setUp),
  );
  const parsing = withoutSyntaxErrors(sayable, place);
  const verdicts = new Map(run(parsing, genericLines, imports, place));
  const open = parsing.filter((each) => verdicts.get(each)?.verdict !== "true" && !each.isGenericOnly);
  for (const [assertion, judged] of run(open, instanceLines, imports, place)) verdicts.set(assertion, judged);
  const unsaid: Judged = { verdict: "unchecked", reason: "no assertion can say it" };
  return new Map(
    assertions.map((each) => [each, verdicts.get(distinct.get(genericLines(each).join()) ?? each) ?? unsaid]),
  );
}

/** One syntax error would spoil the lines after it. A type that is cut short, or a class that extends a call, has one. */
function withoutSyntaxErrors(assertions: readonly Assertion[], { folder }: Place): Assertion[] {
  const api = new API({ cwd: folder });
  try {
    const parses = (some: readonly Assertion[]): boolean =>
      !api
        .transpileModule(some.flatMap(genericLines).join("\n"), {
          reportDiagnostics: true,
          fileName: "facts.ts",
        })
        .diagnostics?.some(({ fileName }) => fileName);
    const sift = (some: readonly Assertion[]): Assertion[] => {
      if (some.length === 0 || parses(some)) return [...some];
      const half = Math.floor(some.length / 2);
      return half === 0 ? [] : [...sift(some.slice(0, half)), ...sift(some.slice(half))];
    };
    return sift(assertions);
  } finally {
    api.close();
  }
}

function run(
  assertions: readonly Assertion[],
  linesOf: (assertion: Assertion) => Lines,
  imports: Imports,
  place: Place,
): [Assertion, Judged][] {
  const inParts = (size: number): [Assertion, Judged][] =>
    [assertions.slice(0, size), assertions.slice(size)].flatMap((part) => run(part, linesOf, imports, place));
  const [first] = assertions;
  if (!first) return [];
  if (assertions.length > MOST_AT_ONCE) return inParts(MOST_AT_ONCE);
  const aliases = [...imports.aliases];
  const head = [
    ...aliases.map(([from, alias]) => `import type * as ${alias} from ${JSON.stringify(from)};`),
    ...HELPERS,
    "export {};",
  ];
  const lines = [...head, ...assertions.flatMap(linesOf)];
  try {
    return withCompiled({ ...place, lines, textOf: (path) => imports.textOf(path) }, ({ errors }) => {
      const missing = aliases.filter((_, line) => errors.has(line));
      return assertions.map((assertion, index) => {
        const line = head.length + index * 2;
        const [from] = missing.find(([, alias]) => lines[line]?.includes(`${alias}.`)) ?? [];
        return [
          assertion,
          from === undefined
            ? verdictAt(errors, line, lines)
            : { verdict: "unchecked", reason: `${from} cannot be imported` },
        ];
      });
    });
  } catch (error) {
    if (!String(error).includes("panic:")) throw error;
    return assertions.length > 1
      ? inParts(Math.ceil(assertions.length / 2))
      : [[first, { verdict: "unchecked", reason: "the compiler fails on it" }]];
  }
}

function verdictAt(errors: Compiled["errors"], line: number, lines: readonly string[]): Judged {
  const [inSetUp, inPairs] = [errors.get(line), errors.get(line + 1)];
  const error = inSetUp ?? inPairs;
  if (!error) return { verdict: "true", reason: "" };
  const verdict = !inSetUp && NOT_ASSIGNABLE.has(error.code) ? "false" : "unchecked";
  return { verdict, reason: `${error.text}\n    ${lines[line]?.split(" function fB$")[0]}` };
}

function genericLines({ typeParams, setUp, pairs, conditions = [] }: Assertion): Lines {
  const guards = conditions.map((type) => [type, "true"] as const);
  return [
    `(function ${declaration(typeParams)}() { ${setUp} ${assignments(guards, "c")}`,
    `${assignments(pairs, "v")} });`,
  ];
}

/** The types are instantiated as a function's result, so that they distribute over the arguments as the real ones do. */
function instanceLines({ typeParams, setUp, pairs, conditions = [] }: Assertion): Lines {
  const instances = typeParams.map(
    ({ name, type }) =>
      `type ${name} = ${/^(?:any|unknown|)$/.test(type) ? `{ standsFor: "${name}" }` : type};`,
  );
  const args = typeParams.length > 0 ? `<${typeParams.map(({ name }) => name).join(", ")}>` : "";
  const types = [...pairs.flat(), ...conditions].join(", ");
  const copy = (name: string): string =>
    `function f${name}${declaration(typeParams)}() { ${setUp} return null as unknown as [${types}]; } type ${name} = ReturnType<typeof f${name}${args}>;`;
  const guards = [
    ...conditions.map((_, index) => [`A$[${pairs.length * 2 + index}]`, "true"] as const),
    ...[0, 1].map((index) => [`A$[${index}]`, `B$[${index}]`] as const),
  ];
  const instantiated = pairs.map((_, index) => [`A$[${index * 2}]`, `A$[${index * 2 + 1}]`] as const);
  return [
    `(function () { ${instances.join(" ")} ${copy("A$")} ${copy("B$")} ${assignments(guards, "c")}`,
    `${assignments(instantiated, "v")} });`,
  ];
}

function declaration(typeParams: Assertion["typeParams"]): string {
  const declared = typeParams.map(({ name, type }) => (type ? `${name} extends ${type}` : name));
  return declared.length > 0 ? `<${declared.join(", ")}>` : "";
}

function assignments(pairs: readonly (readonly [string, string])[], prefix: string): string {
  return pairs
    .map(([from, to], index) => `const ${prefix}${index}: ${to} = null as unknown as (${from});`)
    .join(" ");
}
