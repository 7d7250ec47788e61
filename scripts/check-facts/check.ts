// Checks the types, the import lines and the links in a project's api.json against the compiler.
import { isImportEqualsDeclaration } from "typescript/ast";
import { type Assertion, assertionsOf } from "./assertions.ts";
import { withCompiled } from "./compile.ts";
import { Imports } from "./imports.ts";
import { judge, type Verdict } from "./judge.ts";
import { addressChecker, rivalOf, symbolsNamedIn, targetOf } from "./links.ts";
import {
  type Entry,
  type Module,
  type Package,
  type Published,
  packageOf,
  pathIn,
  type Reference,
  readPublished,
} from "./published.ts";

/** An entry with the assertions about it. */
interface Subject {
  entry: Entry;
  real: string;
  assertions: Assertion[];
}

/** @param root - The folder in which `podstage build --format json` was run. */
export function checkFacts(root: string): Verdict[] {
  const published = readPublished(root);
  return published.packages.flatMap((own) => {
    const modules = published.modules.filter((module) => packageOf(published, module) === own);
    return modules.length === 0
      ? []
      : [...importVerdicts(published, own, modules), ...typeAndLinkVerdicts(published, own, modules)];
  });
}

/** A Markdown table with a row for each project. */
export function tableOf(projects: readonly [title: string, verdicts: readonly Verdict[]][]): string {
  const rows = projects.map(([title, verdicts]) => {
    const count = (verdict: string, kind?: string): number =>
      verdicts.filter((each) => each.verdict === verdict && (kind ?? each.kind) === each.kind).length;
    const checked = ["type", "link", "import"].map((kind) => count("true", kind) + count("false", kind));
    const share = ((count("unchecked") / verdicts.length) * 100).toFixed(1);
    return [title, ...checked, count("false"), `${count("unchecked")} (${share}%)`];
  });
  const head = ["Project", "Types checked", "Links checked", "Import lines checked", "False", "Unchecked"];
  return [head, head.map(() => "-"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** Each line stands in a file of its own package, whose imports resolve as a user's do. */
function importVerdicts({ root }: Published, { folder }: Package, modules: readonly Module[]): Verdict[] {
  const statements = [
    ...new Set(modules.flatMap((module) => [module, ...module.entries].flatMap((each) => each.import || []))),
  ];
  // The lines share a file, so each gets a local name of its own.
  const lines = statements.map((line, index) =>
    line.replace(/\{ (\S+)(?: as \S+)? \}|(?<=^import (?:type |\* as )?)[\w$]+(?= from)/, (_, name) =>
      name ? `{ ${name} as i${index} }` : `i${index}`,
    ),
  );
  return withCompiled({ folder, root, lines }, ({ errors }) =>
    statements.map((about, line) => ({
      kind: "import",
      about,
      verdict: errors.has(line) ? "false" : "true",
      reason: errors.get(line)?.text ?? "",
    })),
  );
}

function typeAndLinkVerdicts(published: Published, own: Package, modules: readonly Module[]): Verdict[] {
  const { root, packages } = published;
  const imports = new Imports(root);
  const subjects = subjectsOf(published, modules, imports);
  const place = {
    root,
    folder: own.folder,
    sources: new Map(packages.flatMap(({ sources }) => [...sources])),
  };
  const judged = judge(
    subjects.flatMap(({ assertions }) => assertions),
    imports,
    place,
  );
  const rivals = rivalsIn(subjects, imports, place);
  const faultAt = addressChecker(published);
  const link = (about: string, fault: string | undefined, isChecked: boolean): Verdict => ({
    ...{ kind: "link", about, reason: fault ?? "its signature is not known to be true" },
    verdict: fault ? "false" : isChecked ? "true" : "unchecked",
  });
  return [
    ...[...judged].flatMap(([{ about, references = [], url }, verdict]): Verdict[] => [
      { kind: "type", about, ...verdict },
      ...(url ? [link(about, faultAt(own, url), true)] : []),
      ...references
        .filter(isLink)
        .map((each) =>
          link(
            `${about}: ${each.name}`,
            rivals.get(each) ?? faultAt(own, each.url ?? "", each),
            verdict.verdict === "true",
          ),
        ),
    ]),
  ];
}

function subjectsOf(published: Published, modules: readonly Module[], imports: Imports): Subject[] {
  const everyReference = published.modules
    .flatMap(({ entries, unexported = [] }) => [...entries, ...unexported])
    .flatMap((entry) => [entry, ...entry.members])
    .flatMap(({ signatures }) => signatures.flatMap(({ references = [] }) => references));
  const files = new Map(everyReference.filter(({ file }) => file).map((each) => [each.url, each]));
  const seen = new Set<string>();
  return modules.flatMap((module) => {
    const placeOf = (entry: Entry): Reference => ({
      name: entry.name,
      kind: "entry",
      from: module.from,
      as: pathIn(module, entry),
    });
    const assumed = everyReference.length > 0 ? [] : module.entries.map(placeOf);
    return [...module.entries, ...(module.unexported ?? [])].flatMap((entry) => {
      if (seen.has(`${entry.kind} ${entry.url}`)) return [];
      seen.add(`${entry.kind} ${entry.url}`);
      const place = module.entries.includes(entry) ? placeOf(entry) : files.get(entry.url);
      const real = place ? imports.nameOf(place) : entry.addsTo === "global" ? entry.name : "NotImportable";
      return {
        entry,
        real,
        assertions: assertionsOf(entry, real, `${module.name} ${entry.name}`, imports, assumed),
      };
    });
  });
}

/** Assignability cannot tell two declarations of one shape apart, so the links in what an entry declares itself are compared by symbol too. */
function rivalsIn(
  subjects: readonly Subject[],
  imports: Imports,
  place: Parameters<typeof judge>[2],
): Map<Reference, string> {
  const linksOf = ({ entry }: Subject): Reference[] =>
    [entry, ...entry.members.filter(({ inheritedFrom }) => entry.kind !== "type" && !inheritedFrom)].flatMap(
      ({ signatures }) =>
        signatures.flatMap(({ text, references = [] }) =>
          references.filter((each) => isLink(each) && text.includes(each.name)),
        ),
    );
  const names = [
    ...new Set(subjects.flatMap((each) => [each.real, ...linksOf(each).map((link) => imports.nameOf(link))])),
  ].filter((name) => /^[\w$.]+$/.test(name));
  const head = [...imports.aliases].map(
    ([from, alias]) => `import * as ${alias} from ${JSON.stringify(from)};`,
  );
  const lines = [...head, ...names.map((name, index) => `import n${index} = ${name};`)];
  return withCompiled({ ...place, lines, textOf: (path) => imports.textOf(path) }, ({ program }) => {
    const { checker } = program.getProject();
    const source = program.getSourceFile(program.getRootFileNames()[0] ?? "");
    const declarations = new Map(
      [...(source?.statements ?? [])].filter(isImportEqualsDeclaration).map((node) => [node.name.text, node]),
    );
    const symbols = new Map(
      names.map((name, index) => {
        const node = declarations.get(`n${index}`);
        return [name, targetOf(checker, node && checker.getSymbolOfNode(node))];
      }),
    );
    const rivals = new Map<Reference, string>();
    for (const subject of subjects.filter((each) => linksOf(each).length > 0)) {
      const own = symbols.get(subject.real);
      const named = own ? symbolsNamedIn(checker, own) : [];
      for (const link of linksOf(subject)) {
        const target = symbols.get(imports.nameOf(link));
        const rival = target && rivalOf(target, named);
        if (rival) rivals.set(link, rival);
      }
    }
    return rivals;
  });
}

function isLink({ kind, url }: Reference): boolean {
  return kind === "entry" && url !== undefined;
}
