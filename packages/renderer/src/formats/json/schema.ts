// The JSON Schema of api.json. It allows unknown fields, so that a reader's copy stays right when one is added.
type Schema = Record<string, unknown>;

const text = (description: string): Schema => ({ type: "string", description });
const prose = (description: string): Schema => ({ ...text(description), contentMediaType: "text/markdown" });
const flag = (description: string): Schema => ({ const: true, description });
const list = (name: string, description: string): Schema => ({
  type: "array",
  description,
  items: { $ref: `#/definitions/${name}` },
});

const URL_FIELD = text(
  "Its place in the Markdown documents, relative to this file. Links in prose use the same.",
);

const ONLY = text("The variants of a union that have this field, unless all do.");
const CONSTRAINT = flag(
  "Marks what is known only from a type parameter's constraint, so its type may be a narrower one.",
);

export const API_SCHEMA: Schema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "api.json",
  description: "A library's public API and its documentation, as podstage writes it.",
  ...object(
    {
      version: { type: "integer", const: 1, description: "The version of this format." },
      package: { $ref: "#/definitions/package" },
      modules: list("module", "Entry points, then namespaces. One with several names is here under each."),
      guides: list("text", "The free pages."),
    },
    {
      $schema: text("Where this schema is."),
      outline: list("outlineItem", "The sidebar, if `_outline.md` arranges it."),
      packages: list("package", "Those of a workspace, whose root is `package`."),
    },
  ),
  definitions: {
    package: object({ name: text("From package.json, or empty."), version: text("Likewise.") }),
    outlineItem: object(
      { title: text("A group's name, or what it leads to."), items: list("outlineItem", "Those below it.") },
      { url: URL_FIELD },
    ),
    group: object({
      title: text("Empty for what an outline lists before its first group."),
      description: prose("What the author says of the group."),
      entries: {
        type: "array",
        items: { type: "string" },
        description: "Their names. One may be in several groups.",
      },
    }),
    module: object(
      {
        name: text("An entry point's import path, or a namespace's dotted name."),
        from: text("The import path. For a namespace, that of the entry point which holds it."),
        url: URL_FIELD,
        description: prose("DESCRIPTION or else the summary in NAME, then the author's further sections."),
        sections: list("text", "Every section that the documents show, from NAME to LICENSE."),
        tags: list("tag", "The module's fields."),
        entries: list("entry", "All that it exports, once for each name."),
      },
      {
        import: text("The statement that imports it."),
        package: text("In a workspace, the name of its package."),
        groups: list("group", "The groups of its index, in order."),
        unexported: list(
          "entry",
          "What its page shows and nobody can import: types that its exports use, and additions to other scopes.",
        ),
      },
    ),
    entry: object(
      {
        name: text(
          "The exported name, or a default export's declared one. Empty for a constructor or a call.",
        ),
        kind: {
          type: "string",
          description: "What a namespace holds is in the module of its name.",
          enum: [
            ...["function", "class", "interface", "type", "enum", "const", "variable", "namespace"],
            ...["constructor", "method", "property", "call", "construct", "index", "member", "event"],
          ],
        },
        url: URL_FIELD,
        description: prose("All its running prose, with notes and examples, and that of each overload."),
        tags: list(
          "tag",
          "Its other fields and those of its overloads: throws, see, default, category and so on.",
        ),
        signatures: list(
          "signature",
          "One for each overload. What cannot be called has one, its declaration.",
        ),
        members: list("entry", "Its members, the inherited ones included."),
      },
      {
        import: text(
          "The statement that imports it by its preferred name, unless that is inside a namespace.",
        ),
        title: text("The name that a caller types, such as `Option.map` or `ky.get`."),
        usage: text("How its author writes a call, in the place of the signatures."),
        paths: list(
          "entry",
          "What a value has through its type or its members. Their names may be dotted: `roll.one`.",
        ),
        since: text("The version that first had it, or `unreleased`."),
        deprecated: prose("There if the whole entry is deprecated. It is empty when no advice was given."),
        static: flag("Marks a static member."),
        defaultExport: flag("Marks the module's default export."),
        inheritedFrom: text("The class or interface that declares an inherited member."),
        calls: list("signature", "How a property is called, if its type has a name and can be."),
        typeOnly: flag("Marks a value of which only the type is exported."),
        addsTo: text("`global` or a package's name, if it is an addition to that."),
        only: text("The variants of a union that have this member, unless all do."),
        constraint: CONSTRAINT,
      },
    ),
    signature: object(
      {
        text: text("TypeScript."),
        description: prose("Its own running prose, or what it shares with the overload before it."),
        params: list("param", "Its parameters, in order."),
      },
      {
        deprecated: prose("There if this overload is deprecated."),
        typeParams: list("param", "Its type parameters. The type of each is its constraint, or empty."),
        fields: list("param", "The fields of object types that are written in place: `options.depth`."),
        bags: list("bag", "Its parameters and its result, where their types are bags of fields."),
        decorators: {
          type: "array",
          items: { type: "string" },
          description: "As TypeScript. Long arguments are cut.",
        },
        initialValue: text("The short value that a constant or a property starts with, as TypeScript."),
        returns: object({ type: text("TypeScript."), description: prose("What the result is.") }),
        tags: list("tag", "Its other fields."),
        references: list("reference", "What the names in its text and in the types of its fields refer to."),
      },
    ),
    reference: object(
      {
        name: text("As the code spells it, with its dots."),
        kind: {
          type: "string",
          description:
            "What the compiler resolved it to. `unexported` is something of the project's that has no entry.",
          enum: ["entry", "dependency", "global", "unexported", "typeParameter"],
        },
      },
      {
        url: text("Where it is explained: in the Markdown documents, or on the web."),
        from: text("The import path that has it."),
        file: text("For what cannot be imported, the file that declares it, from the project's folder."),
        as: text("Its dotted name in `from` or in `file`. Empty for the module itself."),
      },
    ),
    param: object(
      {
        name: text("Without the dots of a rest parameter."),
        type: text("TypeScript."),
        optional: { type: "boolean", description: "Whether it may be left out, or has a default." },
        description: prose("What it is for."),
      },
      {
        rest: flag("Marks a rest parameter."),
        default: text("The default, as TypeScript."),
        only: ONLY,
        constraint: CONSTRAINT,
      },
    ),
    bag: object(
      {
        name: text("The parameter's. Empty for the result, and `await return` for what that resolves to."),
        fields: list("bagField", "The fields of its type."),
        unlisted: { type: "array", items: text("A dependency's type that it has more fields from.") },
      },
      {
        alternatives: {
          type: "array",
          items: text("A type that the value may have instead, such as `string`."),
        },
      },
    ),
    bagField: object(
      {
        name: text("The member's."),
        type: text("TypeScript."),
        optional: { type: "boolean", description: "Whether it may be left out." },
        description: prose("The first sentence of the member that it stands for."),
        url: text("That member's place in the Markdown documents."),
      },
      {
        default: text("The default, as TypeScript."),
        only: ONLY,
        constraint: CONSTRAINT,
        references: list("reference", "What the names in its type refer to."),
      },
    ),
    tag: object({ name: text("Without the at-sign."), description: prose("What follows the tag.") }),
    text: object({ title: text("Its heading."), url: URL_FIELD, description: prose("All its text.") }),
  },
};

function object(required: Record<string, Schema>, optional: Record<string, Schema> = {}): Schema {
  return { type: "object", required: Object.keys(required), properties: { ...required, ...optional } };
}
