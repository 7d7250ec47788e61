import { readMemberList } from "@podstage/catalog";
import { type Catalog, type Item, wordsInName } from "@podstage/model";
import { splitType } from "@podstage/tokenizer";
import { type CodeSpan, isKnownWord } from "../reading/code-spans.ts";
import { namedParams, parametersOf } from "../reading/parameters.ts";
import { locationIn } from "../reading/prose.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";
import { nearest } from "../suggest.ts";

interface Typo {
  name: string;
  message: string;
}

export const unknownName: Rule = {
  id: "unknown-name",
  severity: "error",
  summary:
    "Code in prose uses a field or calls a function that is not there, and nearly has the name of one that is.",
  *check(context: Context): Iterable<Report> {
    for (const span of context.codeSpans) {
      const { code, checked, prose, start } = span;
      const [, owner = "", field = ""] = /^([\w$]+)\??\.([\w$]+)$/.exec(code) ?? [];
      const [, callee = "", keys] = /^([\w$]+)\((?:\{(.*)\}\)$)?/.exec(code) ?? [];
      const typos = [
        ...(checked.item && owner
          ? typosAmong([field], fieldsOf(checked.item, owner, context.catalog), `\`${owner}\` has no field`)
          : []),
        ...(keys === undefined ? [] : typosInCall(callee, keys, span, context)),
        ...(callee &&
        isLongerName(callee, checked.entry.name) &&
        !isKnownWord(callee, checked, context.apiWords()) &&
        !prose.field?.tag.match(/^(?:see|deprecated)$/)
          ? [
              {
                name: callee,
                message: `nothing exports \`${callee}\`. Did you mean \`${checked.entry.name}\`?`,
              },
            ]
          : []),
      ];
      for (const { name, message } of typos) yield report(locationIn(prose, start), message, name);
    }
  },
};

function typosInCall(
  callee: string,
  keys: string,
  { prose }: CodeSpan,
  { resolver, catalog }: Context,
): Typo[] {
  const item = resolver.resolve(callee, prose.scope);
  if (item?.is !== "item") return [];
  const fields = item.entry.signatures.flatMap(({ doc }) =>
    fieldsOf(item, parametersOf(doc)[0]?.name ?? "", catalog),
  );
  return typosAmong(
    splitType(keys, ",").flatMap((key) => /^[\w$]+/.exec(key) ?? []),
    fields,
    `what \`${callee}\` takes has no field`,
  );
}

function typosAmong(written: readonly string[], fields: readonly string[], lead: string): Typo[] {
  return written
    .filter((name) => !fields.includes(name))
    .flatMap((name) => {
      const meant = nearest(name, fields);
      return meant === undefined ? [] : { name, message: `${lead} \`${name}\`. Did you mean \`${meant}\`?` };
    });
}

/** The fields of a parameter, in any overload. There are none if a dependency's type may have more. */
function fieldsOf(item: Item, parameter: string, { named }: Catalog): string[] {
  const { signatures } = item.entry;
  const own = signatures
    .flatMap(({ doc }) => namedParams(doc))
    .flatMap(({ name }) => (name.startsWith(`${parameter}.`) ? (name.split(".")[1] ?? []) : []));
  const lists = signatures
    .flatMap(({ fieldsFrom = [] }) => fieldsFrom.filter(({ name }) => name === parameter))
    .map(({ list }) => readMemberList(list, { named, item }));
  return lists.some(({ unlisted }) => unlisted.length > 0)
    ? []
    : [...own, ...lists.flatMap(({ members }) => members.map(({ member }) => member.name))];
}

/** `glueAll` for `glue`: the entry's own name and one more word. */
function isLongerName(written: string, own: string): boolean {
  return (
    own.length > 3 && written.startsWith(own) && wordsInName(written).length === wordsInName(own).length + 1
  );
}
