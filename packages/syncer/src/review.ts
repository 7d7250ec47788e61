import { codeSpan } from "@podstage/markdown";
import { type Block, type FieldBlock, fieldsOf, type SignatureNode } from "@podstage/stage-format";
import { oneLine } from "@podstage/tokenizer";
import { pairUp } from "./match/align.ts";
import { fieldClues } from "./match/fields.ts";
import { addFields, type Body } from "./merge-body.ts";
import { makeField } from "./merge-field.ts";

/** The body with a mark that says how its signature changed. */
export function markForReview(
  body: Body,
  before: SignatureNode,
  after: SignatureNode,
  formerName: string | undefined,
): Block[] {
  const changes = [
    ...(formerName === undefined ? [] : [`it was named ${codeSpan(formerName)}`]),
    ...describeChanges(before, after),
  ];
  const summary = changes.length > 0 ? changes.join("; ") : "the signature changed";
  const mark = makeField("review", `${summary}. It was ${codeSpan(oneLine(before.fence.code))}.`);
  const known = fieldsOf(body, "review").some(({ field }) => field.text === mark.field.text);
  return known ? [...body] : addFields(body, [mark]);
}

function describeChanges(before: SignatureNode, after: SignatureNode): string[] {
  const [old, now] = [fieldsOf(before.body, "param"), fieldsOf(after.body, "param")];
  const pairs = pairUp(old, now, fieldClues(before.body, after.body));
  const followed = old.flatMap((block) => pairs.get(block) ?? []);
  const label = ({ field }: FieldBlock): string => `parameter ${codeSpan(field.name ?? "")}`;
  const changes = old.flatMap((block) => {
    const next = pairs.get(block);
    if (!next) return [`${label(block)} was removed`];
    const [was, is] = [block.field, next.field];
    return [
      was.name === is.name ? "" : `${label(block)} is now ${codeSpan(is.name ?? "")}`,
      was.type === is.type ? "" : `${label(next)} now has type ${codeSpan(is.type ?? "")}`,
      was.optional === is.optional ? "" : `${label(next)} is now ${is.optional ? "optional" : "required"}`,
      was.default === is.default ? "" : `the default of ${label(next)} changed`,
    ];
  });
  changes.push(
    ...now.filter((block) => !followed.includes(block)).map((block) => `${label(block)} was added`),
  );
  if (now.filter((block) => followed.includes(block)).some((block, index) => block !== followed[index])) {
    changes.push("the parameters are in a new order");
  }
  const [was, is] = [before, after].map(({ body }) => fieldsOf(body, "return")[0]?.field.type);
  if (was !== is && is !== undefined) changes.push(`it now returns ${codeSpan(is)}`);
  return changes.filter((change) => change !== "");
}
