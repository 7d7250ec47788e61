import { elementOf, fitsType, resolved, titleOfItem, typeOfMember } from "@podstage/catalog";
import { findFences, isUsageFence } from "@podstage/markdown";
import { type Item, lastName } from "@podstage/model";
import {
  type Call,
  type CallParameter,
  isOpenEnded,
  readCall,
  shortCall,
  splitType,
} from "@podstage/tokenizer";
import type { CheckedEntry } from "../reading/entries.ts";
import { locationIn } from "../reading/prose.ts";
import { countsOf, parameterAt, parametersOf, readUsages, type Usage } from "../reading/usage.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const wrongUsage: Rule = {
  id: "wrong-usage",
  severity: "error",
  summary: "A usage fence shows a call that no signature allows, or stands where it replaces none.",
  *check(context: Context): Iterable<Report> {
    for (const each of context.prose.filter(({ passage }) => /usage/i.test(passage.text))) {
      const { checked, passage } = each;
      for (const { info, code, start, margin, closed } of findFences(passage.text)) {
        if (!closed || !isUsageFence(info)) continue;
        if (!checked?.item || !checked.entry.doc.passages?.includes(passage) || margin.trim() !== "") {
          const message =
            "this usage fence replaces no signature, and is published as plain code. Put it between an entry's heading and its first signature.";
          yield report(locationIn(each, start), message, code);
          continue;
        }
        const usages = readUsages(code);
        const codeStart = passage.text.indexOf("\n", start) + 1;
        if (usages.length === 0)
          yield report(
            locationIn(each, start),
            "this usage fence is empty. Write a call in it, or remove it.",
          );
        for (const usage of usages) {
          const names = namesOf(checked.item, usage, context);
          const location = locationIn(each, codeStart + usage.nameStart);
          const right = titleOfItem(checked.item).replace(/\(\)$/, "");
          const fault = names ? faultOf(usage, usages, checked, names, context) : undefined;
          if (fault)
            yield report(location, `${fault} Correct the usage.`, `${usage.name} ${usages.indexOf(usage)}`);
          if (names) continue;
          const said = usage.name === "" ? "this is no call" : `the usage is of \`${usage.name}\``;
          const fix = usage.name &&
            !usage.isNew &&
            !right.includes(" ") && {
              from: usage.name,
              to: usage.name.includes(".") ? right : lastName(right),
            };
          yield {
            ...report(location, `${said}, but it stands under \`${right}\`. Correct the name.`, usage.name),
            ...(fix && { fix }),
          };
        }
      }
    }
  },
};

/** What a usage calls: the item, or its constructor or its call signatures. Nothing if it has another's name. */
function namesOf(item: Item, { name, isNew, call }: Usage, { resolver }: Context): Item | undefined {
  const written = name.replaceAll("#", ".");
  const owner = item.owner && item.name === "" ? item.owner : item;
  const own = [
    titleOfItem(owner),
    ...owner.exports.map((each) => each.name),
    owner.entry.instance ?? [],
  ].flat();
  const isSuffix = own.some((each) => `.${each}`.endsWith(`.${written}`));
  const receiver = written.slice(0, Math.max(0, written.lastIndexOf(".")));
  // Unless the author has named the values of a class, any name that means nothing else may stand for one.
  const isFreeReceiver =
    lastName(written) === lastName(owner.name) &&
    (!owner.owner ||
      (/^(?:class|interface|type)$/.test(owner.owner.entry.kind) &&
        !owner.entry.static &&
        !owner.owner.entry.instance)) &&
    resolver.resolve(receiver, item)?.is !== "item";
  const found = resolver.resolve(written, item);
  const isSame =
    found === owner ||
    (found?.is === "item" && found.inheritedFrom !== undefined && resolved(found).declarer === owner);
  if (
    name === "" ||
    !(isSuffix || isFreeReceiver || isSame || (name === "constructor" && item.entry.kind === "constructor"))
  )
    return undefined;
  const kinds = isNew ? ["constructor", "construct"] : ["call"];
  const hasOwnCalls = item.owner !== undefined || item.entry.kind === "function";
  return (
    (call && (isNew || !hasOwnCalls) && item.members.find(({ entry }) => kinds.includes(entry.kind))) || item
  );
}

function faultOf(
  usage: Usage,
  all: readonly Usage[],
  checked: CheckedEntry,
  item: Item,
  { catalog, lists }: Context,
): string | undefined {
  const { call, type, isNew } = usage;
  const title = `\`${titleOfItem(item)}\``;
  const { entry } = resolved(item);
  const isMade = ["class", "constructor", "construct"].includes(entry.kind);
  if (usage.isOpen) return "this call is not closed.";
  if (!call) {
    const declared = typeOfMember(entry).type;
    const fits =
      type === "" ||
      declared === "" ||
      fitsType(type, declared, { catalog, typeParameters: new Map(), own: new Map() });
    return fits ? undefined : `the usage gives ${title} the type \`${type}\`, but it is \`${declared}\`.`;
  }
  if (isNew !== isMade && usage.name !== "constructor")
    return `${title} is called ${isMade ? "with" : "without"} \`new\`.`;
  // A hidden overload is still a real one.
  const written =
    item === checked.item && checked.fresh?.signatures.length ? checked.fresh.signatures : entry.signatures;
  const calls = lists.callsOf(item).flatMap((each) => each.entry.signatures);
  const texts = (calls.length > 0 ? calls : written).map(({ text }) =>
    entry.kind === "class" ? "()" : text,
  );
  const real = texts.flatMap((text) =>
    /^(?:const|let|interface|[gs]et) /.test(text) ? [] : (readCall(text) ?? []),
  );
  if (real.length === 0) {
    const isPlain =
      /: (?:string|number|boolean)\b[^=(]*$| = [^(]*$/.test(texts[0] ?? "") || entry.kind === "enum";
    return isPlain ? `the usage calls ${title}, which is no function.` : undefined;
  }
  if (entry.kind === "class" && /\bextends\b/.test(entry.signatures[0]?.text ?? "")) return undefined;
  const fault = mismatchOf(call, all, real, (stated, declared, { typeParameters }) =>
    fitsType(stated, declared, { catalog, typeParameters, own: call.typeParameters }),
  );
  const signatures = [...new Set(texts.map((text) => `\`${shortCall(text, 100)}\``))];
  const listed =
    signatures.slice(0, 3).join(", ") + (signatures.length > 3 ? ` and ${signatures.length - 3} more` : "");
  return (
    fault && `${fault} The real ${signatures.length === 1 ? "signature is" : "signatures are"} ${listed}.`
  );
}

/** One usage may stand for several overloads, so each number of arguments that it allows needs a signature of its own. */
function mismatchOf(
  call: Call,
  all: readonly Usage[],
  real: readonly Call[],
  fits: (stated: string, declared: string, signature: Call) => boolean,
): string | undefined {
  const stated = call.parameters;
  const { least, most } = countsOf(stated);
  const signatures = real.map((signature) => ({
    signature,
    parameters: parametersOf(signature),
    ...countsOf(parametersOf(signature)),
  }));
  const taking = (count: number): typeof signatures =>
    signatures.filter((each) => each.least <= count && count <= each.most);
  const fixed = stated.filter(({ rest }) => !rest).length;
  const spread = stated.find(({ rest }) => rest);
  const counts = Array.from({ length: fixed - least + 1 }, (_, index) => least + index).filter(
    (count) => !spread || count < fixed,
  );
  const spreading = signatures.filter((each) => each.most > fixed);
  const isVariadic =
    real.some(({ parameters }) => parameters.some(({ rest }) => rest)) ||
    new Set(spreading.map((each) => each.most)).size > 1;
  if (spread && (spreading.length === 0 || !isVariadic))
    return `the usage takes any number of \`${spread.name}\`, but no signature does.`;
  if (!spread && taking(most).length === 0)
    return `the usage has ${most} ${most === 1 ? "argument" : "arguments"}, but no signature takes that many.`;
  const missing = counts.find((count) => taking(count).length === 0);
  if (missing !== undefined)
    return `the usage lets \`${stated[missing]?.name}\` be left out, but no signature does.`;
  const candidates = spread ? spreading : taking(most);
  const isShownWithout = (count: number): boolean =>
    all.some((other) => other.call && countsOf(other.call.parameters).least <= count);
  const last = least - 1;
  if (
    last >= 0 &&
    !spread &&
    !isShownWithout(last) &&
    candidates.every(({ parameters }) => parameters[last]?.optional)
  )
    return `the usage requires \`${stated[last]?.name}\`, which is optional.`;
  const itemType = ({ rest, type }: CallParameter): string => (rest ? (elementOf(type) ?? "") : type);
  for (const [index, parameter] of stated.entries()) {
    const type = itemType(parameter);
    const isRight = (isOpenEnded(type) ? [type] : splitType(type, "|")).every((variant) =>
      candidates.some(({ signature, parameters }) => {
        const declared = parameterAt(parameters, index);
        return declared && fits(variant, itemType(declared), signature);
      }),
    );
    if (!isRight)
      return `the usage gives \`${parameter.name}\` the type \`${parameter.type}\`, which fits no signature.`;
  }
  const isWhole = candidates.some(({ signature, parameters }) =>
    stated.every((parameter, index) => {
      const [type, declared] = [itemType(parameter), parameterAt(parameters, index)];
      return type === "" || !declared || fits(type, itemType(declared), signature);
    }),
  );
  const hasUnion = stated.some(({ type }) => type.includes("|"));
  if (!isWhole && !hasUnion) return "no one signature has all the types that the usage gives its arguments.";
  const returning = [...candidates, ...counts.flatMap(taking)];
  const result = returning.map(({ signature }) => signature.result).join(" | ");
  const isReturned = returning.some(
    ({ signature }) => fits(call.result, signature.result, signature) || fits(call.result, result, signature),
  );
  return call.result === "" || isReturned
    ? undefined
    : `the usage returns \`${call.result}\`, which fits no signature.`;
}
