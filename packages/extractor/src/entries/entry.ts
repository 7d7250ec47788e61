import type { DeclarationGroup } from "@podstage/compiler";
import { declaredName, isIdentifierText, partsOf, placeOf, publicName, tooDeep } from "@podstage/compiler";
import { type Entry, joinProse, lastName } from "@podstage/model";
import { isEntityName } from "@podstage/tokenizer";
import type * as ast from "typescript/ast";
import { ModifierFlags, SyntaxKind } from "typescript/ast";
import { type Comment, emptyComment } from "../comments/comment.ts";
import { inherit, mergeComments } from "../comments/reader.ts";
import { ComputedMembers } from "../members/computed-members.ts";
import { hasMembers, printList } from "../members/member-list.ts";
import { type Clause, flat, header, sequence } from "../print/layout.ts";
import type { PrintScope } from "../print/scope.ts";
import { NestingError, printType, printTypeParameters, readTypeParameters } from "../print/type-printer.ts";
import { aliasBody } from "./alias.ts";
import { typeParameterFields } from "./callable.ts";
import type { Context } from "./context.ts";
import { type Body, type Draft, type DraftSignature, finish } from "./draft.ts";
import { Hierarchy, heritage } from "./hierarchy.ts";
import { enumMembers } from "./listed-members.ts";
import { describedField } from "./object-fields.ts";
import { ShapeMembers, withoutMembersTags } from "./shape-members.ts";
import { functionBody, variableBody } from "./value.ts";

export class EntryBuilder {
  private readonly hierarchy: Hierarchy;
  private readonly computed: ComputedMembers;
  private readonly members: ShapeMembers;

  constructor(private readonly context: Context) {
    this.hierarchy = new Hierarchy(context);
    this.computed = new ComputedMembers(context, this.hierarchy);
    this.members = new ShapeMembers(context, this.hierarchy, this.computed);
  }

  /** Asks the compiler, in a few batches, for most of what these entries will need. */
  prepare(groups: readonly DeclarationGroup[]): void {
    const shapes = groups.flatMap(({ publicSymbol, kind }) =>
      kind === "class" || kind === "interface" ? (this.hierarchy.shapeOfSymbol(publicSymbol) ?? []) : [],
    );
    const values = groups.flatMap(({ kind, nodes }) =>
      ["function", "const", "variable"].includes(kind) ? nodes : [],
    );
    const members = shapes
      .flatMap((shape) => shape.members.flatMap(({ nodes }) => nodes))
      .filter((node) => !partsOf(node).type);
    this.context.inference.prepare([...values, ...members]);
    this.hierarchy.prepare(shapes);
  }

  /** @param name - For an entry that has no public name. */
  build(group: DeclarationGroup, name = group.publicSymbol.exportPaths[0]?.title ?? ""): Entry {
    const { exportPaths } = group.publicSymbol;
    try {
      const { kind, draft, members, membersFrom } = this.bodyOf(group, codeName(group));
      const comment = withoutMembersTags(this.withAliasComments(group, draft), members);
      const described = finish(this.context, { ...draft, comment });
      const entry: Entry = { kind, name, exports: exportPaths.map(publicName), ...described, members };
      const isListed =
        hasMembers(membersFrom) || kind === "interface" || kind === "class" || members.length > 0;
      const list = membersFrom && isListed ? printList(membersFrom, this.context.types) : "";
      if (list !== "") entry.membersFrom = list;
      const isValue = kind !== "interface" && kind !== "type" && kind !== "namespace";
      if (isValue && exportPaths.length > 0 && exportPaths.every(({ typeOnly }) => typeOnly))
        entry.typeOnly = true;
      return entry;
    } catch (error) {
      const isTooDeep =
        error instanceof NestingError || (error instanceof RangeError && /call stack/.test(error.message));
      throw isTooDeep ? tooDeep(placeOf(this.context.files, group.nodes[0])) : error;
    }
  }

  private bodyOf(group: DeclarationGroup, name: string): Body {
    const { context } = this;
    const { kind, nodes } = group;
    if (kind === "function") return functionBody(context, group, name);
    const comment = context.comments.ofAll(nodes);
    const plain = (layout: string, members: Entry[]): Body => ({
      kind,
      members,
      draft: { nodes, comment, signatures: [{ at: nodes[0], describe: () => ({ layout, fields: [] }) }] },
    });
    switch (kind) {
      case "const":
      case "variable":
        return variableBody(context, this.computed, group, name, comment);
      case "class":
      case "interface":
        return this.shapeBody(group, name, comment);
      case "type":
        return aliasBody(context, this.computed, group, name, comment);
      case "enum":
        return plain(
          `${hasModifier(nodes[0], ModifierFlags.Const) ? "const " : ""}enum ${name}`,
          enumMembers(context, nodes),
        );
      case "namespace":
        return plain(`namespace ${name}`, []);
    }
  }

  private shapeBody(group: DeclarationGroup, name: string, own: Comment | undefined): Body {
    const { context } = this;
    const { publicSymbol, kind, nodes } = group;
    const shape = this.hierarchy.shapeOfSymbol(publicSymbol) ?? this.hierarchy.shapeOf(nodes);
    const [first = nodes[0]] = shape.nodes;
    const base =
      own?.inheritDoc === "" ? context.comments.ofAll(this.hierarchy.firstBaseOf(shape)) : undefined;
    const comment = own && base ? inherit(own, base) : own;
    const describe: DraftSignature["describe"] = (outer) => {
      const [typeParameters, scope] = readTypeParameters(partsOf(first).typeParameters, outer);
      const extended = heritage(kind === "class" ? [first] : shape.nodes, SyntaxKind.ExtendsKeyword);
      // What an interface of the same name extends, a class's instances have too.
      const merged = kind === "class" ? heritage(shape.nodes.slice(1), SyntaxKind.ExtendsKeyword) : [];
      const unnoted = context.names.scopeAt(first, scope.bindings);
      const layout = header(
        sequence(
          `${hasModifier(first, ModifierFlags.Abstract) ? "abstract " : ""}${kind} ${name}`,
          printTypeParameters(typeParameters),
        ),
        [
          clause("extends", extended, scope),
          clause("implements", [...heritage([first], SyntaxKind.ImplementsKeyword), ...merged], unnoted),
        ],
      );
      return {
        layout,
        fields: typeParameterFields(context, typeParameters, scope),
        implemented: [...unnoted.unexported.keys()],
      };
    };
    return {
      kind,
      draft: { nodes, comment, signatures: [{ at: first, describe }] },
      ...this.members.of(group, shape, comment),
    };
  }

  /** A comment on an `export` clause is about the entry, unless it is on one alias of several. */
  private withAliasComments(
    { publicSymbol: { exportPaths }, nodes }: DeclarationGroup,
    draft: Draft,
  ): Comment | undefined {
    if (!exportPaths.some(({ aliases }) => aliases.some((alias) => this.context.comments.of(alias))))
      return draft.comment;
    const preferred = lastName(exportPaths[0]?.name ?? "");
    const own = [draft.comment, ...draft.signatures.map(({ comment }) => comment)];
    const seen = new Set(own.map((comment) => JSON.stringify(comment)));
    const comments = exportPaths.flatMap(({ name, aliases }) =>
      aliases.flatMap((alias) => {
        const comment = nodes.includes(alias) ? undefined : this.context.comments.of(alias);
        const key = JSON.stringify(comment);
        if (!comment || seen.has(key)) return [];
        seen.add(key);
        if (lastName(name) === preferred) return [comment];
        const { text } = describedField({ tag: "" }, comment);
        return text === ""
          ? []
          : [{ ...emptyComment(), remarks: joinProse([`As \`${lastName(name)}\`:`, text]) }];
      }),
    );
    return mergeComments([draft.comment, ...comments]);
  }
}

function clause(word: string, types: readonly ast.Node[], scope: PrintScope): Clause {
  const distinct = new Map(
    types.map((type) => printType(type, scope)).map((layout) => [flat(layout), layout]),
  );
  return { word, types: [...distinct.values()] };
}

function hasModifier(node: ast.Node, flag: ModifierFlags): boolean {
  return ((partsOf(node).modifierFlags ?? 0) & flag) !== 0;
}

/** The name in the signature: the public one, unless nothing can be declared by it, as with `try` or `default`. */
function codeName({ publicSymbol, nodes }: DeclarationGroup): string {
  const name = lastName(publicSymbol.exportPaths[0]?.title ?? "");
  const usable = [name, declaredName(nodes)].find(isEntityName);
  return usable ?? (isIdentifierText(name) ? `_${name}` : "_");
}
