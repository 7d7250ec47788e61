// Takes the marks out of an entry's code. What they say and stage2 does not imply, the entry then says with `@nameFrom`.
import {
  compareText,
  type Entry,
  GLOBAL,
  type impliedSources,
  isUsableAs,
  lastName,
  type NameFrom,
  type NameSource,
} from "@podstage/model";
import { isEntityName, namesIn } from "@podstage/tokenizer";
import type { MarkedName, Marks } from "../print/marks.ts";

/** @param source - That of the entry's page. */
export function settleNames(
  entry: Entry,
  source: string,
  marks: Marks,
  impliedIn: ReturnType<typeof impliedSources>,
): void {
  const implied = impliedIn({ kind: entry.kind, name: entry.name, exports: entry.exports, source });
  const used = new Set<MarkedName>();
  changeCode(entry, (code) => {
    marks.visit(code, (name) => used.add(name));
    return code;
  });
  const isImplied = ({ shown, use, source: actual }: MarkedName): boolean =>
    isSame(implied(shown, use), actual);
  const others = [...used].filter((name) => !isImplied(name));
  const isType = isUsableAs("type", entry.kind) && !entry.addsTo;
  const own = isType ? { name: entry.name, source: implied(entry.name, "type") } : undefined;
  const spellings = others.length > 0 ? spellApart([...used], others, own) : new Map<MarkedName, string>();
  const codes: string[] = [];
  changeCode(entry, (code) => {
    const plain = marks.replace(code, (name) => spellings.get(name) ?? name.shown);
    if (others.length > 0) codes.push(plain);
    return plain;
  });
  const stated = new Map<string, NameFrom>();
  for (const name of others) {
    const spelling = spellings.get(name) ?? name.shown;
    // A type parameter that the printer did not know of has been taken for a global.
    const isFree = (): boolean =>
      codes.some(
        (code) =>
          code.includes(spelling) &&
          namesIn(code).some(({ text, role }) => text === spelling && role === name.use),
      );
    if (name.source.from !== GLOBAL || (spelling === name.shown && isFree()))
      stated.set(spelling, { name: spelling, source: name.source });
  }
  if (stated.size > 0) entry.namesFrom = [...stated.values()].sort((a, b) => compareText(a.name, b.name));
}

/** Within an entry a name has one meaning. One that would have a second is spelled as the source has it, or with a number. */
function spellApart(
  all: readonly MarkedName[],
  others: readonly MarkedName[],
  own: NameFrom | undefined,
): Map<MarkedName, string> {
  const meanings = new Map(
    all.filter((name) => !others.includes(name)).map((name) => [name.shown, name.source]),
  );
  if (own) meanings.set(lastName(own.name), own.source);
  const spellings = new Map<MarkedName, string>();
  for (const name of others) {
    const { shown, written, source } = name;
    const isFree = (text: string): boolean =>
      meanings.has(text)
        ? isSame(meanings.get(text), source)
        : text === shown || !all.some((each) => each.shown === text);
    let spelling = [shown, source.from === GLOBAL ? `${GLOBAL}.${shown}` : written]
      .filter(isEntityName)
      .find(isFree);
    for (let count = 1; spelling === undefined; count++)
      if (isFree(`${shown}_${count}`)) spelling = `${shown}_${count}`;
    meanings.set(spelling, source);
    spellings.set(name, spelling);
  }
  return spellings;
}

function isSame(a: NameSource | undefined, b: NameSource): boolean {
  return a?.from === b.from && a.name === b.name;
}

/** Changes each piece of code in an entry and its members, in place. */
function changeCode(entry: Entry, change: (code: string) => string): void {
  entry.membersFrom &&= change(entry.membersFrom);
  for (const signature of entry.signatures) {
    signature.text = change(signature.text);
    signature.callsFrom &&= change(signature.callsFrom);
    for (const each of signature.fieldsFrom ?? []) each.list = change(each.list);
    for (const field of signature.doc.fields) {
      field.type &&= change(field.type);
      if (field.tag === "typeParam") field.default &&= change(field.default);
    }
  }
  for (const member of entry.members) changeCode(member, change);
}
