import { areDisjoint, excludes, globalUrl } from "@podstage/catalog";
import { maskCode } from "@podstage/markdown";
import type { Catalog, Field } from "@podstage/model";
import { type Overload, tagInSource } from "../reading/overloads.ts";
import { movedTo, report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";
import { nearest } from "../suggest.ts";

/** "…, or `undefined` if there is none", "`null` when it is absent" or "Returns undefined otherwise". */
const SAYS_NOTHING =
  /(?:^|, or |\bor (?=\S+ (?:if|when|otherwise)\b)|(?:^|[.;] )[Rr]eturns |; otherwise,? )`?(?<value>undefined|null)`?(?= (?:if|when|otherwise)\b|\.|$)/;

export const wrongType: Rule = {
  id: "wrong-type",
  severity: "error",
  summary: "A JSDoc type, or what prose says is returned, is something that the signature rules out.",
  *check({ overloads, catalog, read }: Context): Iterable<Report> {
    for (const overload of overloads) {
      const { fields } = overload.fresh.doc;
      const isTyped = /\.[cm]?tsx?$/.test(overload.fresh.origin?.file ?? "");
      for (const { name, type } of isTyped ? (overload.fresh.origin?.stated ?? []) : []) {
        const field = fields.find((each) =>
          name === "" ? each.tag === "return" : each.tag === "param" && each.name === name,
        );
        const fault = type !== undefined && field ? faultOf(type, field, overload, catalog) : undefined;
        if (fault)
          yield report(
            tagInSource(overload, name, read),
            `${fault} Correct the type in braces, or take it out.`,
            name,
          );
      }
      yield* impossibleResults(overload, catalog);
    }
  },
};

function faultOf(
  written: string,
  { name, type = "", rest }: Field,
  overload: Overload,
  catalog: Catalog,
): string | undefined {
  const known: string[] = overload.fresh.text.match(/[\w$]+/g) ?? [];
  const unknown =
    written
      .match(/\b[A-Z]\w{3,}/g)
      ?.filter((word) => !known.includes(word) && !catalog.named.has(word) && !globalUrl(word)) ?? [];
  const typo = unknown.find((word) => nearest(word, type.match(/\b[A-Z]\w+/g) ?? [])?.length === word.length);
  if (typo) return `\`${typo}\` names no type.`;
  const stated = written.replace(/^[?!]|=$/g, "");
  if (
    rest ||
    isGeneric(type, overload) ||
    !areDisjoint(stated, type.replace(/^[\w$]+ is .*/, "boolean"), catalog)
  )
    return undefined;
  return `the comment gives ${name ? `\`${name}\`` : "the result"} the type \`${written}\`, but the signature has \`${type}\`.`;
}

/** An entry's prose may be about any of its overloads, so all of them have to rule the value out. */
function impossibleResults(overload: Overload, catalog: Catalog): Report[] {
  const field = overload.signature.doc.fields.find(({ tag }) => tag === "return");
  const value = SAYS_NOTHING.exec(maskCode(field?.text ?? "", "keep"))?.groups?.value as
    | "null"
    | "undefined"
    | undefined;
  const types =
    overload.checked.fresh?.signatures.map(
      ({ doc }) => doc.fields.find(({ tag }) => tag === "return")?.type ?? "any",
    ) ?? [];
  if (
    !field ||
    !value ||
    !types.every(
      (type) => !isGeneric(type, overload) && !/\]$|^boolean$/.test(type) && excludes(type, value, catalog),
    )
  )
    return [];
  return [
    report(
      movedTo(overload, field.at),
      `the prose says that \`${overload.checked.label}\` may return \`${value}\`, which \`${types[0]}\` rules out. Correct the prose or the type.`,
      "return",
    ),
  ];
}

function isGeneric(type: string, { fresh, checked }: Overload): boolean {
  const signatures = [fresh, ...(checked.owner?.entry.signatures ?? [])];
  return signatures.some(({ doc }) =>
    doc.fields.some(({ tag, name = "" }) => tag === "typeParam" && type.split(/\W+/).includes(name)),
  );
}
