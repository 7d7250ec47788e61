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
  /** Set for the signatures of an `OverloadView`: that of an overload on the site, or empty for an only signature. */
  anchor?: string;
  /** What it is shown at, and what its names mean. Not for templates. */
  context: { scope: Target; names: NameLookup };
}

/** What a layout gets. Of `module`, `entry` and `body`, at most one is set. */
export interface PageView {
  site: SiteView;
  kind: "home" | "contents" | "guide" | "module" | "entry" | "group" | "moved";
  title: string;
  link: Link;
  /** The page's description, of which the first sentence is its summary. */
  summary: Prose | null;
  /** The pages above this one, from the top down. */
  trail: NavNode[];
  module: ModuleView | null;
  entry: EntryView | null;
  /** The entries after `entry`, such as its own types, or those of a group's page. */
  moreEntries: EntryView[];
  /** A guide, or the README. */
  body: Prose | null;
  /** Whether the body has a top heading of its own. */
  bodyTitled: boolean;
  /** Every module, on the contents page and on a home page without a README. */
  modules: ModuleListing[];
  /** On the same pages, if there is an outline: what it names, and the guides and modules that it does not. */
  outline: OutlineListing[];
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
  /** Those of a workspace, each with its main module and, on the site, its README. */
  packages: { name: string; version: string; description: string; link: Link; readme: Link | null }[];
  /** The navigation tree. */
  guides: NavNode[];
  /** The same guides by their groups. Those in none have the empty title. */
  guideGroups: { title: string; guides: NavNode[] }[];
  modules: NavNode[];
  /** Whether an outline arranges the sidebar. */
  hasOutline: boolean;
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

export interface OutlineListing {
  title: string;
  /** Null for a group that is no page. */
  link: Link | null;
  summary: Prose | null;
  children: OutlineListing[];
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
  /** On a workspace's site: the README of the package whose main module it is. */
  readme: Link | null;
  badges: Badge[];
  /** The NAME section without the name, for a format that has a title of its own. */
  lead: DocView[];
  /** NAME, VERSION, SYNOPSIS, DESCRIPTION and the other sections that stand before the entries. */
  leading: SectionView[];
  /** Everything that it exports, by the outline, by category or folder, or else by kind. */
  index: IndexGroup[];
  /** FUNCTIONS, or EXPORTS when there are other kinds. */
  entriesTitle: string;
  /** In stage2's order, or on the site the index's. Empty when each entry has its own page. */
  entries: EntryView[];
  /** The same under their headings: the outline's groups, and `entriesTitle`. */
  parts: { title: string; entries: EntryView[] }[];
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
  /** Empty for what an outline lists before its first group. */
  title: string;
  anchor: string;
  description: Prose | null;
  items: IndexItem[];
  /** Whether any of them is. */
  isInSidebar: boolean;
}

export interface IndexItem {
  name: string;
  /** The name after those of its namespaces. */
  title: string;
  kind: Entry["kind"];
  link: Link;
  summary: Prose | null;
  deprecated: boolean;
  /** If the entry is not on the module's page: the anchors that it would have there, its own first. */
  anchors: string[];
  /** The members that are called on it, such as `ky.get`. */
  members: Reference[];
  /** False for a type that stands with the one function that uses it, and for a namespace, which has a branch of its own. */
  isInSidebar: boolean;
}

/** The name of a tag that is shown as a badge, such as `deprecated` or `beta`. */
export type Badge = string;

/** An entry or a member. */
export interface EntryView {
  name: string;
  /** The name that a caller types: `Option.map`, `Range.of`, `new Range`, `dice.roll.one`. */
  title: string;
  /** The name of a member's class, interface, enum or type. Empty for an entry. */
  owner: string;
  kind: Entry["kind"];
  anchor: string;
  /** The anchors that it had on this page under earlier names, or in version 0.2.0. */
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
  /** Whether it is a member of a function or a constant, which has it from its type and does not inherit it. */
  isOfValue: boolean;
  /** For a component's part that is exported too: that entry, which has its prose. */
  sameAs: Reference | null;
  /** What `@instance` calls its values, or empty. */
  instance: string;
  /** The code of its usage fence, or empty. */
  usage: string;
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
  /** With several overloads: the deprecation of the entry as a whole, whose prose is with the first. With none, the prose too. */
  doc: DocView | null;
  overloads: OverloadView[];
  /** What to call the overloads that are folded as a whole, such as `3 more overloads`. Empty if none is. */
  foldLabel: string;
  /** With several overloads: the other fields of the entry as a whole. */
  closing: DocView | null;
  members: EntryView[];
  /** Those of them that have a heading, by group. The first group may have no title. */
  memberGroups: { title: string; description: Prose | null; members: EntryView[] }[];
  /** The others are a map's keys, or a component's props and events. These are their anchors. */
  rowAnchors: string[];
  keys: BagView | null;
  events: BagView | null;
  /** The members of a type that are shown at the one value which has it. */
  calledAs: Reference[];
  /** An alias's members, or a constant's properties, that are described elsewhere, with their types and summaries. */
  listed: BagView | null;
  /** The dependencies' types that it has more members from. */
  unlisted: Code[];
  /** The other inherited members that are described elsewhere, by the type that declares them. `isType` is set for a value's. */
  inherited: { from: Reference; members: Reference[]; isType: boolean }[];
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
  /** The signatures to show, and those to fold beneath them. A property's calls may be among its own. */
  shown: Code[];
  folded: Code[];
  foldLabel: string;
  /** The other ways to call it that the folded signatures have, with no types: `get(path, handler)`. */
  otherCalls: string[];
  /** Whether all of it is folded, after the other overloads. */
  isFolded: boolean;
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
  /** The same in order, without what a list or a table shows. Empty if they would only restate the signature. */
  arguments: ParamView[];
  /** A component's. */
  props: BagView | null;
  /** Null for an undescribed `void`. */
  returns: ParamView | null;
  /** The fields of an object type that is written in place. */
  fields: ParamView[];
  /** The same, chosen as `arguments` are. */
  listedFields: ParamView[];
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
  /** The same with one title for each tag. `isList` is false for a tag that stands once, with plain prose. */
  tags: { title: string; isList: boolean; items: Prose[] }[];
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
  /** That of each overload which the list is for. Empty if the fields are the entry's own. */
  types: Code[];
  fields: BagFieldView[];
  /** The same in two parts, of which the second is empty unless the list is long. */
  shown: BagFieldView[];
  folded: BagFieldView[];
  /** Whether the fields differ in their names alone, so that one line says it all. */
  isMap: boolean;
  /** Whether it is about a parameter, and not the result or the entry itself. */
  isArgument: boolean;
  /** Whether `props` shows it. */
  isProps: boolean;
  /** Whether callers seldom need it, as the value is mostly something else. */
  isMinor: boolean;
  /** The entry or the member above that has the same list. */
  sameAs: Reference | null;
  /** The dependencies' types that it has more fields from. */
  unlisted: Code[];
  /** What else the value may be, such as `string`. */
  alternatives: Code[];
  /** Whether it has more than 12 fields. */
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
  /** Whether the overloads give it different types or defaults, or only some require it. */
  varies: boolean;
  /** Whether it has no place but this, so that `link` leads nowhere else. */
  isInline: boolean;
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
  /** Whether it says anything that the signature does not. */
  saysMore: boolean;
}
