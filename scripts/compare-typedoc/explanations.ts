import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { squash } from "./prose.ts";
import type { Difference } from "./tally.ts";
import { Kind, type Reflection, toolFolder } from "./typedoc.ts";

/** The doc comment that the source has right above a reflection. */
type CommentAbove = (reflection: Reflection | undefined) => string;

type Test = (difference: Difference, commentAbove: CommentAbove) => boolean;

/** Each reason is one of the choices in docs/extraction.md, or a fault of TypeDoc's. */
const EXPLANATIONS: readonly (readonly [string, Test])[] = [
  [
    "by choice: what is marked @internal is left out",
    ({ trail }) => trail.some((each) => isInternal(each, trail.at(-1))),
  ],
  [
    "by choice: private members are left out",
    ({ what, trail }) => what === "member" && trail[0]?.flags.isPrivate === true,
  ],
  [
    "by choice: members inherited from the standard library or another package are left out",
    ({ what, trail: [member], entry }) =>
      what !== "export" &&
      what !== "comment" &&
      (member?.flags.isExternal === true ||
        (member?.name === "__index" && /extends (Readonly)?Array</.test(entry?.signatures[0]?.text ?? ""))),
  ],
  [
    "by choice: a constructor that nobody declared is left out",
    ({ what, trail: [member] }) => what === "member" && member?.kind === Kind.constructor && !member.sources,
  ],
  [
    "by choice: a named type is printed by its name, where TypeDoc spells it out",
    ({ trail, entry }) => {
      const [field, holder] = trail;
      const text = entry?.signatures.map((signature) => signature.text).join() ?? "";
      if (field?.name === "__type") return !text.includes("=>");
      const isInPlace = holder?.name === "__type" || holder?.type?.declaration !== undefined;
      return (
        isInPlace && !new RegExp(`[{;]\\s*(readonly )?${field?.name.replace(/\W/g, "\\$&")}\\??:`).test(text)
      );
    },
  ],
  [
    "by choice: a badge stands on the module or the entry, where TypeDoc repeats it on all that they hold",
    ({ detail, trail }) =>
      trail.slice(1).some(({ comment }) => comment?.modifierTags?.includes(`@${detail}`)),
  ],
  [
    "by choice: the name after @class or @memberof is not prose",
    ({ detail, trail }, commentAbove) =>
      detail !== "" &&
      ["class", "memberof"].some((tag) => commentAbove(trail[0]).includes(`@${tag} ${detail}`)),
  ],
  [
    "by choice: a type, or a member that has a comment, does not take another declaration's",
    ({ what, detail, trail, entry }, commentAbove) => {
      const reflection = trail.find(({ kind }) => kind !== Kind.typeParameter);
      return (
        what === "comment" &&
        !entry?.inherited &&
        (TYPES.includes(reflection?.kind ?? 0) ||
          (reflection?.implementationOf !== undefined && commentAbove(reflection).includes("/**"))) &&
        !squash(commentAbove(reflection)).includes(squash(detail.split("\n")[0] ?? ""))
      );
    },
  ],
  [
    "by choice: a member's type does not bring along the comment of the value that it was inferred from",
    ({ what, trail: [signature, holder], entry }) =>
      what === "comment" &&
      signature?.name === "__type" &&
      holder?.name === "__type" &&
      entry?.kind === "property" &&
      signature.sources?.[0]?.fileName !== entry.signatures[0]?.origin?.file,
  ],
  [
    "TypeDoc's fault: it gives a constructor the comment of the constant that its class extends",
    ({ what, trail: [signature], entry }, commentAbove) =>
      what === "comment" &&
      signature?.kind === Kind.constructorSignature &&
      entry?.inherited !== undefined &&
      /^\s*(export const .*)?new\b/m.test(commentAbove(signature)) &&
      !/\*\/\s*new\b/.test(commentAbove(signature)),
  ],
  [
    "by choice: the standard library's comments are not copied",
    ({ what, detail }) =>
      what === "comment" &&
      detail.split("\n").every((line) => standardLibrary().includes(squash(line))) &&
      squash(detail).length > 20,
  ],
  [
    "TypeDoc's fault: it makes a class of a constant for its @class tag",
    ({ what, trail: [reflection] }, commentAbove) =>
      what === "export" &&
      reflection?.kind === Kind.class &&
      /@class .*export const/s.test(commentAbove({ ...reflection, kind: Kind.variable })),
  ],
  [
    "TypeDoc's fault: it shows a member with a computed name as an index signature",
    ({ trail: [reflection], entry }) =>
      reflection?.name === "__index" &&
      !reflection.sources &&
      entry?.members.some(({ name }) => name.startsWith("[")) === true,
  ],
  [
    "TypeDoc's fault: it lists `export =` as an export named so",
    ({ what, trail: [reflection] }) => what === "export" && reflection?.name === "export=",
  ],
  [
    "by choice: `...rest: []` is no parameter",
    ({ what, trail: [parameter] }) =>
      what === "parameter" && parameter?.type?.type === "tuple" && !parameter.type.elements,
  ],
  [
    "TypeDoc's fault: it lists a `declare module` augmentation as an export",
    ({ what, trail: [reflection] }) => what === "export" && reflection?.name.startsWith("./") === true,
  ],
];

const TYPES: readonly number[] = [Kind.class, Kind.interface, Kind.typeAlias];

/** Makes a function that gives the reason for a difference in the project at `root`, if there is one. */
export function explainer(root: string): (difference: Difference) => string | undefined {
  const texts = new Map<string, string[]>();
  const above = ({ fileName, line }: { fileName: string; line: number }): string => {
    const lines = texts.get(fileName) ?? readFileSync(join(root, fileName), "utf8").split("\n");
    texts.set(fileName, lines);
    let start = line - 1;
    while (/^\s*(\/?\*|\/\/|$)/.test(lines[start - 1] ?? "code")) start--;
    return lines.slice(start, line).join("\n");
  };
  // A type and a value of one name share their list of sources.
  const commentAbove: CommentAbove = (reflection) =>
    (reflection?.sources ?? [])
      .map(above)
      .filter((text) => !TYPES.includes(reflection?.kind ?? 0) || /\b(class|type|interface) .*$/.test(text))
      .join("\n");
  return (difference) => EXPLANATIONS.find(([, applies]) => applies(difference, commentAbove))?.[0];
}

function isInternal(reflection: Reflection, project: Reflection | undefined): boolean {
  const target = reflection.kind === Kind.reference ? findById(project, reflection.target) : reflection;
  const parts = [reflection, target, target?.getSignature, ...(target?.signatures ?? [])];
  return parts.some((part) => part?.comment?.modifierTags?.includes("@internal"));
}

function findById(within: Reflection | undefined, id: number | undefined): Reflection | undefined {
  return within?.id === id ? within : within?.children?.map((child) => findById(child, id)).find(Boolean);
}

let library: string | undefined;

/** The squashed text of TypeScript's own declarations. */
function standardLibrary(): string {
  const folder = join(toolFolder(), "node_modules/typescript/lib");
  library ??= squash(
    readdirSync(folder)
      .filter((name) => name.endsWith(".d.ts"))
      .map((name) => readFileSync(join(folder, name), "utf8"))
      .join(),
  );
  return library;
}
