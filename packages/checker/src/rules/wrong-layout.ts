import { INSTANCE_KINDS, instanceName, namesField, namesListedIn, overloadPlace } from "@podstage/catalog";
import { docsOf, type Field, type Item, stageTag } from "@podstage/model";
import type { CheckedEntry } from "../reading/entries.ts";
import { movedTo, report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";
import { didYouMean } from "../suggest.ts";

export const wrongLayout: Rule = {
  id: "wrong-layout",
  severity: "error",
  summary: "An @instance, @order, @fieldOrder or @hideFields item cannot be followed.",
  *check(context: Context): Iterable<Report> {
    const { stageFile, entries } = context;
    const isLayout = ({ tag }: Field): boolean => stageTag(tag)?.layout === true;
    for (const { tag, at } of stageFile.published ? stageFile.page.doc.fields.filter(isLayout) : [])
      if (tag !== "order")
        yield report(movedTo(stageFile, at), `@${tag} does nothing here. Put it under an entry.`, tag);
    for (const checked of entries) {
      const { item, entry } = checked;
      for (const field of item ? docsOf(entry).flatMap(({ fields }) => fields.filter(isLayout)) : [])
        for (const [index, message] of (item ? faultsOf(field, checked, item, context) : []).entries())
          yield report(movedTo(checked, field.at), message, `${field.tag} ${index}`);
    }
  },
};

function faultsOf(field: Field, { entry, label }: CheckedEntry, item: Item, { lists }: Context): string[] {
  if (field.tag === "instance") {
    if (!INSTANCE_KINDS.includes(entry.kind))
      return ["@instance does nothing here. Put it under a class or an interface."];
    return instanceName(field) ? [] : ["@instance needs the name of a variable, as in `- @instance: app`."];
  }
  if (field.tag === "order") {
    // With one signature it is a tag of the author's own, and is published as one.
    if (entry.signatures.length < 2) return [];
    if (entry.doc.fields.includes(field))
      return ["@order places one overload. Put it under that overload's signature."];
    return overloadPlace(field) === undefined ? ["@order needs a whole number, as in `- @order: 1`."] : [];
  }
  const fields = lists.fieldNamesOf(item);
  const holders = field.tag === "hideFields" ? fields.map(({ holder }) => holder) : [];
  const written = namesListedIn(field);
  if (field.tag === "fieldOrder" && written.length === 0)
    return ["@fieldOrder needs the names of the fields that are to come first."];
  return written
    .filter(
      (each) => !holders.includes(each) && !fields.some(({ holder, name }) => namesField(each, holder, name)),
    )
    .map((each) => {
      const names = fields.map(({ holder, name }) => (each.includes(".") ? `${holder}.${name}` : name));
      return `\`${label}\` lists no field \`${each}\`.${didYouMean(each, [...names, ...holders]) || " Correct the name, or remove it."}`;
    });
}
