import { contradictsDefault, originOf, readMemberList } from "@podstage/catalog";
import { anyOf, maskCode } from "@podstage/markdown";
import { docsOf, type Field, idOfItem, type Passage } from "@podstage/model";
import type { PageReading, ProjectReading } from "../context.ts";
import { type Overload, tagInSource } from "../reading/overloads.ts";
import { namedParams } from "../reading/parameters.ts";
import { locationIn, type Prose } from "../reading/prose.ts";
import { type Location, movedTo, report } from "../report.ts";
import type { Context, Report, Rule, Shared } from "../rule.ts";

const VALUE = String.raw`(\x60[^\x60]+\x60|-?\d+(?:\.\d+)?|true|false|"[^"\n]*"|'[^'\n]*')`;
const END = String.raw`(?=\s*(?:[.,;)](?!\d)|$))`;
/** "Defaults to 4.", "(default: 4)" or "4 by default.", where nothing follows that would make it a unit or a condition. */
const STATED = anyOf(
  [
    new RegExp(String.raw`\b[Dd]efault(?:s to|(?: value)? is|:|) +${VALUE}${END}`),
    new RegExp(`(?<=^|[.(] ?)${VALUE} by default${END}`),
  ],
  "gm",
);

export const wrongDefault: Rule<string> = {
  id: "wrong-default",
  severity: "error",
  summary: "Prose or a tag states a default that is not the code's.",
  share: memberDefaults,
  *check(context: Context, defaultsOf: (member: string) => readonly string[]): Iterable<Report> {
    const proseOf = new Map(context.prose.map((each) => [each.passage, each]));
    const inProse = (
      passages: readonly Passage[] | undefined,
      label: string,
      real: readonly string[],
    ): Report[] => (passages ?? []).flatMap((passage) => statedIn(proseOf.get(passage), label, real));
    for (const overload of context.overloads) {
      const real = codeDefaults(overload);
      for (const field of namedParams(overload.signature.doc)) {
        const value = real.get(field.name);
        if (value === undefined) continue;
        const tagged = overload.fresh.origin?.stated?.find(({ name }) => name === field.name)?.default;
        if (isWrong(tagged, [value]))
          yield wrong(tagInSource(overload, field.name, context.read), field.name, tagged, value);
        else if (isWrong(field.default, [value]) && field.name.includes("."))
          yield wrong(movedTo(overload, field.at), field.name, field.default, value);
        yield* inProse(field.passages, field.name, [value]);
      }
    }
    for (const checked of context.entries) {
      const real = checked.item ? defaultsOf(idOfItem(checked.item)) : [];
      for (const doc of real.length > 0 ? docsOf(checked.entry) : []) {
        const tag = doc.fields.find((field) => field.tag === "default");
        if (isWrong(tag?.text, real))
          yield wrong(movedTo(checked, tag?.at), checked.label, tag?.text, real[0]);
        yield* inProse(doc.passages, checked.label, real);
      }
    }
  },
};

/** By dotted name. A flag without a default has the empty text. */
function codeDefaults({ fresh }: Overload): Map<string, string> {
  const written = (field: Field): [string, string][] =>
    field.name && field.default !== undefined ? [[field.name, field.default]] : [];
  return new Map([
    ...namedParams(fresh.doc).flatMap(written),
    ...Object.entries(fresh.origin?.defaults ?? {}),
  ]);
}

/** For each member of a type of options, the defaults that the functions which take it give it. */
function* memberDefaults({ overloads }: PageReading, { catalog }: ProjectReading): Iterable<Shared<string>> {
  for (const overload of overloads) {
    const real = codeDefaults(overload);
    const { item } = overload.checked;
    for (const { name, list } of item && real.size > 0 ? (overload.signature.fieldsFrom ?? []) : []) {
      for (const { member } of item ? readMemberList(list, { named: catalog.named, item }).members : []) {
        const value = real.get(`${name}.${member.name}`);
        const origin = originOf(member) ?? member;
        if (value !== undefined) yield { topic: idOfItem(origin), value, to: origin.page.path };
      }
    }
  }
}

function statedIn(prose: Prose | undefined, label: string, real: readonly string[]): Report[] {
  const matches = prose ? [...maskCode(prose.passage.text, "keep").matchAll(STATED)] : [];
  const [match] = matches.length === 1 ? matches : [];
  const [stated, index] = [match?.[1] ?? match?.[2], match?.index ?? 0];
  return prose && isWrong(stated, real) ? [wrong(locationIn(prose, index), label, stated, real[0])] : [];
}

function isWrong(stated: string | undefined, real: readonly string[]): boolean {
  const asCode = (text: string): string => (text.includes("`") ? text : `\`${text}\``);
  return (
    stated !== undefined &&
    real.every((value) =>
      value === ""
        ? stated.replaceAll("`", "") === "true"
        : contradictsDefault(asCode(stated), asCode(value)),
    )
  );
}

function wrong(location: Location, label: string, stated = "", real = ""): Report {
  const truth = real === "" ? "the code gives it none" : `it is \`${real}\``;
  return report(
    location,
    `the default of \`${label}\` is stated as \`${stated.replaceAll("`", "")}\`, but ${truth}. Correct the docs or the code.`,
    label,
  );
}
