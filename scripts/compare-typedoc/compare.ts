import { docsOf, type Entry, type Item, type Page, type Signature, within } from "@podstage/model";
import { Documented } from "./documented.ts";
import { missingLines, squash } from "./prose.ts";
import { type Counts, type Difference, Tally } from "./tally.ts";
import { Kind, type Reflection } from "./typedoc.ts";

const TYPE_KINDS: ReadonlyMap<number, readonly string[]> = new Map([
  [Kind.class, ["class"]],
  [Kind.interface, ["interface", "class", "type"]],
  [Kind.typeAlias, ["type"]],
  [Kind.enum, ["enum"]],
  [Kind.namespace, ["namespace"]],
]);
const VALUE_KINDS = ["function", "const", "variable", "class"];

/** Looks for each of TypeDoc's reflections in podstage's pages. `counts` says how many there were, and how many were found. */
export function compare(
  project: Reflection,
  pages: readonly Page[],
): { counts: Counts; differences: Difference[] } {
  const tally = new Tally();
  new Comparison(new Documented(pages), tally).module([project], "");
  return tally;
}

class Comparison {
  constructor(
    private readonly documented: Documented,
    private readonly tally: Tally,
  ) {}

  module(trail: Reflection[], name: string): void {
    const [module] = trail;
    const prose = this.documented.modules.get(name);
    if (prose !== undefined) this.comment(trail, undefined, prose);
    for (const child of module?.children ?? []) {
      const category = module?.categories?.find(({ children }) => children?.includes(child.id))?.title;
      this.declaration([child, ...trail], within({ from: "", name }, child.name).name, category);
    }
  }

  private declaration(
    trail: [Reflection, ...Reflection[]],
    name: string,
    category: string | undefined,
  ): void {
    const [reflection] = trail;
    const kinds = TYPE_KINDS.get(reflection.kind) ?? VALUE_KINDS;
    const named = this.documented.items.get(name) ?? [];
    const item = named.find(({ entry }) => kinds.includes(entry.kind));
    const isModule =
      this.documented.modules.has(name) &&
      (reflection.kind === Kind.namespace || reflection.kind === Kind.reference);
    const isFound =
      isModule || item !== undefined || (reflection.kind === Kind.reference && named.length > 0);
    if (!this.tally.expect("export", isFound, trail, undefined)) return;
    if (reflection.kind === Kind.reference) {
      this.comment(
        trail,
        named[0]?.entry,
        named.map((each) => this.documented.proseOf(each)).join() + this.documented.modules.get(name),
      );
      return;
    }
    if (item && category && category !== "Other") {
      this.tally.expect(
        "comment",
        `category ${category}`
          .split("\n\n")
          .every((part) => this.documented.proseOf(item).includes(squash(part))),
        trail,
        item.entry,
        `@category ${category}`,
      );
    }
    if (reflection.kind === Kind.namespace) {
      if (item) this.comment(trail, item.entry, this.documented.proseOf(item));
      this.module(trail, name);
    } else if (item) this.body(trail, item);
  }

  /** What a declaration or a member has in it. */
  private body(trail: [Reflection, ...Reflection[]], item: Item): void {
    const [reflection] = trail;
    const inner = reflection.type?.declaration;
    const whole = [item, ...item.members].map((each) => this.documented.proseOf(each)).join();
    this.comment(trail, item.entry, whole);
    this.typeParameters(trail, item, item.entry.signatures[0]);
    const signatures = [...(reflection.signatures ?? []), ...(inner?.signatures ?? [])];
    for (const [kind, isConstruct] of [
      ["call", false],
      ["construct", true],
    ] as const) {
      const group = signatures.filter(
        (signature) => (signature.kind === Kind.constructorSignature) === isConstruct,
      );
      const holder = item.members.find(({ entry }) => entry.kind === kind) ?? item;
      for (const [index, signature] of group.entries())
        this.signature([signature, ...trail], holder, index, whole);
    }
    for (const accessor of [reflection.getSignature, reflection.setSignature]) {
      const isPrinted = item.entry.kind === "property";
      if (accessor && this.tally.expect("signature", isPrinted, [accessor, ...trail], item.entry))
        this.nested([accessor, ...trail], accessor, item, whole);
    }
    const indexes = [...(reflection.indexSignatures ?? []), ...(inner?.indexSignatures ?? [])];
    for (const [index, signature] of indexes.entries()) {
      const member = item.members.filter(({ entry }) => entry.kind === "index")[index];
      const isPrinted = member !== undefined || /\[\w+: /.test(item.entry.signatures[0]?.text ?? "");
      if (
        this.tally.expect("signature", isPrinted, [signature, ...trail], {
          ...item.entry,
          members: item.members.map(({ entry }) => entry),
        })
      )
        this.nested([signature, ...trail], signature, item, whole);
    }
    for (const child of [...(reflection.children ?? []), ...(inner?.children ?? [])])
      this.member([child, ...trail], item, whole);
    if (!inner) this.nested(trail, reflection.type, item, whole);
  }

  private member(trail: [Reflection, ...Reflection[]], owner: Item, prose: string): void {
    const [reflection] = trail;
    const isIt = ({ kind, name, static: isStatic }: Entry): boolean =>
      reflection.kind === Kind.constructor
        ? kind === "constructor" || kind === "construct"
        : !isStatic === !reflection.flags.isStatic && plainName(name) === plainName(reflection.name);
    // TypeDoc names `[key]` by the value of `key`.
    const isThere = (item: Item): boolean =>
      item.name.startsWith("[") &&
      this.documented
        .holders(item)
        .some(({ entry }) => entry.signatures[0]?.origin?.line === reflection.sources?.[0]?.line);
    const member = owner.members.find(({ entry }) => isIt(entry)) ?? owner.members.find(isThere);
    const fields = docsOf(owner.entry).flatMap((doc) => doc.fields);
    const isField = fields.some(
      ({ tag, name = "" }) => tag === "field" && plainName(name) === plainName(reflection.name),
    );
    if (!this.tally.expect("member", member !== undefined || isField, trail, owner.entry)) return;
    if (member) this.body(trail, member);
    else this.nested(trail, reflection, owner, prose);
  }

  private signature(trail: [Reflection, ...Reflection[]], item: Item, index: number, prose: string): void {
    const [reflection] = trail;
    const signature = item.entry.signatures[index];
    const isListed =
      item.entry.kind === "constructor" || signature?.doc.fields.some(({ tag }) => tag === "return") === true;
    // An object type or a constructor type that is written in place stands whole in the signature's text.
    const isInText =
      !isListed &&
      ["property", "type", "const", "variable", "construct"].includes(item.entry.kind) &&
      item.entry.signatures[0]?.text.includes("(") === true;
    if (!this.tally.expect("signature", (signature !== undefined && isListed) || isInText, trail, item.entry))
      return;
    if (isInText) {
      this.nested(trail, reflection, item, prose);
      return;
    }
    this.comment(trail, item.entry, prose);
    if (item.entry.kind !== "constructor") this.typeParameters(trail, item, signature);
    const fields =
      signature?.doc.fields.filter(({ tag, name }) => tag === "param" && !name?.includes(".")) ?? [];
    for (const [position, parameter] of (reflection.parameters ?? []).entries()) {
      const field = fields[position];
      const isSame =
        field?.name === parameter.name ||
        (field !== undefined && /^(__namedParameters|[{[])/.test(parameter.name));
      if (
        !this.tally.expect(
          "parameter",
          isSame && !field?.rest === !parameter.flags.isRest,
          [parameter, ...trail],
          item.entry,
        )
      )
        continue;
      this.comment([parameter, ...trail], item.entry, this.documented.fieldProse(item, field?.name ?? ""));
      this.nested([parameter, ...trail], parameter.type, item, prose);
    }
    this.nested(trail, reflection.type, item, prose);
  }

  private typeParameters(
    trail: [Reflection, ...Reflection[]],
    item: Item,
    signature: Signature | undefined,
  ): void {
    const fields = signature?.doc.fields.filter(({ tag }) => tag === "typeParam") ?? [];
    for (const [index, parameter] of (trail[0].typeParameters ?? []).entries()) {
      // An heir numbers a type parameter whose name its own arguments use.
      const isSame =
        fields[index]?.name?.replace(item.entry.inherited ? /\d*$/ : "", "") ===
        parameter.name.replace(item.entry.inherited ? /\d*$/ : "", "");
      if (this.tally.expect("parameter", isSame, [parameter, ...trail], item.entry)) {
        this.comment([parameter, ...trail], item.entry, this.documented.fieldProse(item, parameter.name));
      }
    }
  }

  /** Every comment at any depth of a type must be somewhere in the entry. */
  private nested(trail: Reflection[], value: unknown, item: Item, prose: string): void {
    if (typeof value !== "object" || value === null) return;
    const reflection = value as Reflection;
    const inner = reflection.flags && reflection !== trail[0] ? [reflection, ...trail] : trail;
    if (reflection.flags) this.comment(inner, item.entry, prose);
    for (const [key, child] of Object.entries(value))
      if (key !== "comment") this.nested(inner, child, item, prose);
  }

  private comment(trail: Reflection[], entry: Entry | undefined, prose: string): void {
    const comment = trail[0]?.comment;
    if (!comment) return;
    const missing = missingLines(comment, prose);
    this.tally.expect("comment", missing.length === 0, trail, entry, missing.join("\n"));
  }
}

/** TypeDoc drops a name's quotes, and names a computed member by the last part of its symbol's name. */
function plainName(name: string): string {
  return name.replace(/^"(.*)"$/, "$1").replace(/^\[(.*\.)?(.*)\]$/, "[$2]");
}
