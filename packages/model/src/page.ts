/** One file of stage1 or stage2. */
export interface Page {
  /** The file's path inside its stage folder, with forward slashes: `src/sort.md`. */
  path: string;
  /**
   * - `module`: the source file is itself an entry point, or the target of `export * as name`.
   * - `file`: the source file declares things that modules re-export.
   * - `guide`: a free page. Its whole text is in `doc.description`.
   */
  kind: "module" | "file" | "guide";
  /** The source file, relative to the project, with forward slashes. Empty for a guide. */
  source: string;
  /**
   * Where the page's entries are exported, unless an entry says otherwise. On a `module` page these
   * are also the module's own names, the preferred one first.
   */
  scopes: PublicName[];
  /** What stands between the title and the first section or entry. */
  doc: Doc;
  sections: Section[];
  entries: Entry[];
  /** Faults in a parsed page's structure. The text concerned is kept as prose. */
  problems?: Problem[];
  /** Set where the pages of several packages are read together. `path` then leads from the stage2 of the one that is run. */
  package?: PagePackage;
}

export interface PagePackage {
  name: string;
  /** From the project's folder. */
  folder: string;
  /** The page's path inside its own stage2. */
  path: string;
  /** The package is not published here. It only supplies the prose of what another re-exports. */
  isProseOnly?: true;
}

/**
 * A name by which users reach something: `import { Array } from "effect"` and then `Array.map` is
 * `{ from: "effect", name: "Array.map" }`. An entry point itself has the empty name.
 */
export interface PublicName {
  from: string;
  name: string;
}

/** An untagged second-level heading, such as SYNOPSIS, and the prose under it. */
export interface Section {
  title: string;
  text: string;
  /** Whether it stands after one of the page's entries. */
  trailing: boolean;
  at?: Position;
  passages?: Passage[];
}

export type EntryKind =
  "function" | "class" | "interface" | "type" | "enum" | "const" | "variable" | "namespace";

/** `property` covers accessors. `member` is a member of an enum or of a union. */
export type MemberKind =
  "constructor" | "method" | "property" | "call" | "construct" | "index" | "member" | "event";

/** A public declaration, or a member of one. */
export interface Entry {
  kind: EntryKind | MemberKind;
  /**
   * The name within the page's scopes: dotted for something inside a `namespace` block, and the
   * declared name for a default export. A member's name is as written (`size`, `"a-b"`,
   * `[Symbol.iterator]`). Constructors and call and construct signatures have the empty name, and an
   * index signature is named for its key type.
   */
  name: string;
  static?: true;
  /** Every public name, the preferred one first. A default export's is `default`. Empty for a member, and for what cannot be imported. */
  exports: PublicName[];
  /** A type that the public API uses and no entry point exports. Its entry holds its comments. */
  notExported?: true;
  /** A value that is exported with `export type`, so that only its type can be used. */
  typeOnly?: true;
  /** `global`, or another package: where a `declare global` or `declare module` block adds it. */
  addsTo?: string;
  /** The members that it has from other entries, as a member list. `members` has only those with more to say. */
  membersFrom?: MemberList;
  /** The names in its signatures, and in those of its members, that do not mean what `impliedSources` takes them for. */
  namesFrom?: NameFrom[];
  inherited?: Inheritance;
  /** The package of the workspace whose stage2 has this entry, and its name there. With signatures, this is a copy that was edited. */
  home?: { package: string; name: string };
  /** What stands before the first signature. It is about the entry as a whole. */
  doc: Doc;
  /**
   * One for each overload. Anything that is not callable has one, its declaration. An inherited member has
   * none when they are the same as where its prose is.
   */
  signatures: Signature[];
  /** In a page as readers get it: the places among the overloads of those that are left out as hidden. */
  hiddenOverloads?: number[];
  /** In a page as readers get it: the code of its `ts usage` fences, and the name that `@instance` gives its values. */
  usage?: string;
  instance?: string;
  /** Members have no members of their own: `@field` items describe what lies deeper, and a part of a part has a dotted name. */
  members: Entry[];
  at?: Position;
}

/**
 * Members that are described elsewhere, in a small part of TypeScript's notation for types, such as
 * `Omit<Base<T>, "id"> & Extra`. docs/stage-format.md gives the grammar.
 */
export type MemberList = string;

/** Where something is declared. */
export interface NameSource {
  /** A file's path from the package's folder, which starts with a dot; a package's import path; or `GLOBAL`. */
  from: string;
  /** What it is called there. In a file, that is its entry's name if it has one. Empty for the module itself. */
  name: string;
}

export interface NameFrom {
  /** As the signatures spell it. */
  name: string;
  source: NameSource;
}

/** The fields of a parameter or a result. */
export interface FieldsFrom {
  /** A parameter's name, `return` or `await return`. */
  name: string;
  list: MemberList;
}

export interface Inheritance {
  /** The class or interface that declares the member. */
  from: string;
  /** The public entry whose member of this name holds the prose, when that is not `from`. */
  see?: string;
}

export interface Signature {
  /** TypeScript, without `export`, `declare`, a body or a final semicolon. */
  text: string;
  doc: Doc;
  fieldsFrom?: FieldsFrom[];
  /** For a property of a named type that can be called: what has the call signatures. */
  callsFrom?: MemberList;
  /** The code that gives a constant or a property its first value, if it is short and `text` lacks it. */
  initialValue?: string;
  /** As they are written, but that long arguments are cut. */
  decorators?: string[];
  at?: Position;
  /** What only the source knows. The extractor sets it, and no stage file holds it. */
  origin?: Origin;
}

export interface Origin {
  file: string;
  line: number;
  column: number;
  /** One item for each `throw` that can leave the body: the error's class, or "" when it is unknown. */
  throws: string[];
  /** Types that the signature names, which the project declares but does not export. */
  unexported: string[];
  /** The `{type}` and the `[name=default]` that the comment gives a parameter, or under the empty name the result. */
  stated?: { name: string; type?: string; default?: string }[];
  /** The default that the body gives each field as it takes a parameter apart. It is empty for a flag that has none. */
  defaults?: Record<string, string>;
}

/** Prose and fields. All prose is Markdown with LF line ends, and may hold `{@link Name label}`. */
export interface Doc {
  /** The prose before the fields. Without fields, the prose before the first heading. */
  description: string;
  fields: Field[];
  /** The rest of the prose: remarks, sub-headings, examples. */
  notes: string;
  /** The same prose as it lies in a parsed file. */
  passages?: Passage[];
}

/** A tagged list item. `name`, `type`, `optional`, `rest` and `default` are facts; `text` is prose. */
export interface Field {
  /** Without the at-sign. A known tag has the spelling of `FIELD_TAGS`; any other is as written. */
  tag: string;
  /** Dotted for a field of an object: `options.depth`. */
  name?: string;
  /** On one line. For a type parameter, its constraint. */
  type?: string;
  optional?: true;
  rest?: true;
  default?: string;
  /** For a field of an object: `type` is from a type parameter's constraint, and the value's own may be narrower. */
  isConstraint?: true;
  /** For a field of an object: the variants of a union that have it, unless all do. */
  only?: string;
  text: string;
  at?: Position;
  passages?: Passage[];
}

/** Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

/**
 * Unbroken prose in a stage file, with its position. Line `n` of `text` is `n - 1` lines further on,
 * and each line after the first has lost `indent` columns.
 */
export interface Passage extends Position {
  text: string;
  indent: number;
}

export interface Problem extends Position {
  kind: "conflict" | "unclosed-fence" | "malformed-tag" | "unknown-tag";
  message: string;
  /** For `unknown-tag`, the heading's tag as written. */
  tag?: string;
}
