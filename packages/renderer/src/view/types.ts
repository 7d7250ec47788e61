// The data that templates see. docs/templates.md describes it for their authors, so a field stays once it has shipped.
import type { Entry, NameLookup, Page, Target } from "@podstage/model";

/** A place in the published documents. The `href` helper gives its address. */
export interface Link {
  /** The page's path in the output folder, without an extension. */
  page: string;
  /** Empty for the top of the page. */
  anchor: string;
}

/** Markdown from stage2. The `prose`, `summary` and `plain` helpers print it. */
export interface Prose {
  markdown: string;
  /** The level that its highest heading gets. */
  level: number;
  /** What its links are relative to. Not for templates. */
  context: { file: Page | "readme" | undefined; scope: Target | undefined };
}

/** A signature or a type. The `signature` and `type` helpers print it, with links to the types in it. */
export interface Code {
  text: string;
  /** What it is shown at, and what its names mean. Not for templates. */
  context: { scope: Target; names: NameLookup };
}

/** What a layout gets. Of `module`, `entry` and `body`, at most one is set. */
export interface PageView {
  site: SiteView;
  kind: "home" | "contents" | "guide" | "module" | "entry" | "moved";
  title: string;
  link: Link;
  /** The page's description, of which the first sentence is its summary. */
  summary: Prose | null;
  /** The pages above this one, from the top down. */
  trail: NavNode[];
  module: ModuleView | null;
  entry: EntryView | null;
  /** A guide, or the README. */
  body: Prose | null;
  /** Whether the body has a top heading of its own. */
  bodyTitled: boolean;
  /** Every module, on the contents page and on a home page without a README. */
  modules: ModuleListing[];
  /** What was on this page, and is now on another. A page of the kind `moved` has nothing else. */
  moved: MovedView[];
}

export interface MovedView {
  /** The anchor and the name that it had here. The anchor is empty if the page was its own. */
  anchor: string;
  name: string;
  /** Its name and its place now. */
  title: string;
  link: Link;
}

export interface SiteView {
  title: string;
  /** These four are from `package.json`, and empty where it has none. */
  name: string;
  version: string;
  description: string;
  repository: string;
  /** The `siteUrl` setting with a final slash, or empty. */
  url: string;
  /** The `lang` setting, or `en`. */
  lang: string;
  home: Link;
  contents: Link;
  /** Those of a workspace, each with its main module. */
  packages: { name: string; version: string; description: string; link: Link }[];
  /** The navigation tree. */
  guides: NavNode[];
  /** The same guides by their groups. Those in none have the empty title. */
  guideGroups: { title: string; guides: NavNode[] }[];
  modules: NavNode[];
}

export interface NavNode {
  title: string;
  /** The title of a guide's or an entry's group, or empty. */
  group: string;
  link: Link;
  children: NavNode[];
}

export interface ModuleListing {
  title: string;
  link: Link;
  summary: Prose | null;
  children: ModuleListing[];
}

export interface ModuleView {
  /** The other import paths that lead to it. */
  aliases: string[];
  name: string;
  kind: "module" | "namespace";
  /** The statement that imports it. */
  import: string;
  /** The address of its source file, or empty. */
  source: string;
  badges: Badge[];
  /** The NAME section without the name, for a format that has a title of its own. */
  lead: DocView[];
  /** NAME, VERSION, SYNOPSIS, DESCRIPTION and the other sections that stand before the entries. */
  leading: SectionView[];
  /** Everything that it exports, by category or else by kind. */
  index: IndexGroup[];
  /** FUNCTIONS, or EXPORTS when there are other kinds. */
  entriesTitle: string;
  /** In stage2's order, or on the site the index's. Empty when each entry has its own page. */
  entries: EntryView[];
  /** The sections after the entries, down to DEPENDENCIES, SEE ALSO, AUTHOR and LICENSE. */
  trailing: SectionView[];
}

export interface SectionView {
  title: string;
  anchor: string;
  /** Whether podstage wrote it, from `package.json` or the module's name. */
  generated: boolean;
  /** One for each stage2 file that has the section. */
  parts: DocView[];
}

export interface IndexGroup {
  title: string;
  anchor: string;
  items: IndexItem[];
}

export interface IndexItem {
  name: string;
  kind: Entry["kind"];
  link: Link;
  summary: Prose | null;
  deprecated: boolean;
  /** If the entry has left the module's page because that was too large: the anchors that it would have there, its own first. */
  anchors: string[];
}

/** The name of a tag that is shown as a badge, such as `deprecated` or `beta`. */
export type Badge = string;

/** An entry or a member. */
export interface EntryView {
  name: string;
  /** The name, after its owner's for a member: `Range.of`, `new Range`. */
  title: string;
  /** The name of a member's class, interface, enum or type. Empty for an entry. */
  owner: string;
  kind: Entry["kind"];
  anchor: string;
  /** The anchors that it had on this page under earlier names. */
  formerAnchors: string[];
  link: Link;
  /** The level of its heading. */
  level: number;
  static: boolean;
  defaultExport: boolean;
  /** The statement that imports it. Empty for a member, and inside a namespace. */
  import: string;
  /** Its other public names. */
  aliases: { name: string; from: string }[];
  /** The address of its source file, or empty. */
  source: string;
  /** The version that first had it, or empty. */
  since: string;
  badges: Badge[];
  inheritedFrom: Reference | null;
  /** Whether it is a type that the API uses and that cannot be imported. */
  notExported: boolean;
  /** Whether it is a value of which only the type is exported. */
  typeOnly: boolean;
  /** `global` or a package's name, if it is an addition to that. Otherwise empty. */
  addsTo: string;
  /** The variants of a union that have this member, as code. Empty if all do. */
  only: string;
  /** Whether it is a member of a type parameter's constraint, so that its type may be a narrower one. */
  constraint: boolean;
  /** On the site: what extends or implements a type, and what returns it. */
  subtypes: Reference[];
  returnedBy: Reference[];
  /** What is said of the entry as a whole, before its signatures. */
  doc: DocView | null;
  overloads: OverloadView[];
  /** What is said of the entry as a whole, after its signatures. */
  closing: DocView | null;
  members: EntryView[];
  /** An alias's members, or a constant's properties, that are described elsewhere, with their types and summaries. */
  listed: BagView | null;
  /** The dependencies' types that it has more members from. */
  unlisted: Code[];
  /** The other inherited members that are described elsewhere, by the type that declares them. */
  inherited: { from: Reference; members: Reference[] }[];
}

/** A name, and its entry if it has one. */
export interface Reference {
  name: string;
  link: Link | null;
}

/** Consecutive signatures that share their prose. */
export interface OverloadView {
  /** `Overload`, or `Call` for the signatures that a property's type has. */
  title: string;
  signatures: Code[];
  doc: DocView;
}

export interface DocView {
  /** The level of the headings inside it. */
  level: number;
  /** Its `markdown` is empty when no advice was given. */
  deprecated: Prose | null;
  /** Those that hold for these overloads, and not for the whole entry. `deprecated` is never among them. */
  badges: Badge[];
  description: Prose | null;
  /** Empty unless one of them is described. */
  typeParams: ParamView[];
  params: ParamView[];
  /** Null for an undescribed `void`. */
  returns: ParamView | null;
  /** The fields of an object type that is written in place. */
  fields: ParamView[];
  /** The fields of the parameters and the result whose types are bags of fields. */
  bags: BagView[];
  /** Whether `params` says anything that the signature does not. */
  paramsDescribed: boolean;
  throws: Prose[];
  default: Prose | null;
  since: string;
  see: Prose[];
  /** The fields that podstage does not know, titled after their tags. */
  other: { title: string; text: Prose | null }[];
  notes: Prose | null;
  /** Whether the notes follow titled fields without a heading of their own. */
  notesNeedTitle: boolean;
}

/** A parameter or a result with the fields of its type. */
export interface BagView {
  /** The parameter's. Empty for the result, and `await return` for what a result with fields of its own resolves to. */
  name: string;
  title: string;
  type: Code;
  fields: BagFieldView[];
  /** The dependencies' types that it has more fields from. */
  unlisted: Code[];
  /** What else the value may be, such as `string`. */
  alternatives: Code[];
  /** Whether the list is long enough to fold. */
  long: boolean;
}

export interface BagFieldView {
  name: string;
  /** To the member, which has the full prose. */
  link: Link;
  type: Code;
  optional: boolean;
  /** The default value's code, or empty. */
  default: string;
  deprecated: boolean;
  /** The variants of a union that have it, as code. Empty if all do. */
  only: string;
  /** Whether `type` is only that of a type parameter's constraint, which the caller's type extends. */
  constraint: boolean;
  /** Prose whose first sentence is the summary. */
  summary: Prose | null;
}

export interface ParamView {
  /** Dotted for a field of a parameter. Empty for a return value. */
  name: string;
  /** The name, after `...` for a rest parameter. */
  label: string;
  /** For a type parameter, its constraint. */
  type: Code | null;
  optional: boolean;
  rest: boolean;
  /** The default value's code, or empty. */
  default: string;
  /** For a field: as in `BagFieldView`. */
  only: string;
  constraint: boolean;
  text: Prose | null;
}
