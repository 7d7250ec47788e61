import type { EntryKind, MemberKind, Page } from "./page.ts";

/** The heading tag of each kind of entry. */
export const ENTRY_TAGS: Readonly<Record<EntryKind, string>> = {
  function: "func",
  class: "class",
  interface: "interface",
  type: "type",
  enum: "enum",
  const: "const",
  variable: "var",
  namespace: "namespace",
};

/** The heading tag of each kind of member. */
const MEMBER_TAGS: Readonly<Record<MemberKind, string>> = {
  constructor: "constructor",
  method: "method",
  property: "prop",
  call: "call",
  construct: "new",
  index: "index",
  member: "member",
  event: "event",
};

/** The heading tag of an entry or a member. */
export const HEADING_TAGS: Readonly<Record<EntryKind | MemberKind, string>> = {
  ...ENTRY_TAGS,
  ...MEMBER_TAGS,
};

/** All that podstage knows about one tag, in doc comments and in stage files. */
export interface Tag {
  name: string;
  /** Other spellings, in comments and in stage files. Case never matters. */
  aliases?: readonly string[];
  /** Other spellings that only comments have. */
  commentAliases?: readonly string[];
  /** How `inject` spells it, where JSDoc differs. */
  jsdoc?: string;
  /**
   * What it is as a list item in a stage file. Without this, such an item is the user's own.
   * - `place`: only facts about a page or an entry. The model has properties for these, not fields.
   * - `fact`: something that the source declares. It begins with facts, and prose may follow.
   * - `value`: one short value. Two different ones are a conflict.
   * - `text`: prose that a doc has once, and that sync merges.
   * - `list`: prose that a doc may have many items of.
   */
  field?: "place" | "fact" | "value" | "text" | "list";
  /** As a `place` item it stands alone, with no facts after it. */
  flag?: true;
  /** The word between the two code spans of its facts. */
  joiner?: string;
  /**
   * Where its text goes from a doc comment. By default it becomes a field. Those up to `inherit` name a part of the comment.
   * - `structure`: it repeats the signature, and any prose after it is description. `naming` has a name first.
   * - `reserved`: stage files use the tag for something else, so it is kept as prose.
   */
  comment?:
    | "summary"
    | "remarks"
    | "example"
    | "typeParam"
    | "param"
    | "property"
    | "return"
    | "inherit"
    | "structure"
    | "naming"
    | "reserved"
    | "dropped";
  /** In a comment, it counts even where an at-sign is more often something else: within a line, or in an example. */
  anywhere?: true;
  /** Its comment keeps a declaration out of the docs, is about the whole file, or declares something itself. */
  effect?: "hides" | "file" | "declares";
  /** It holds a line at most, and says nothing that a change to the signature could make wrong. */
  label?: true;
  /** `{@inheritDoc}` passes it on. */
  inheritable?: true;
  /** Under a signature it is about that overload alone, and above the first about them all. */
  perOverload?: true;
  /** It is shown beside the entry's name. */
  badge?: true;
  /** The views have a place of their own for it, or never show it. Any other field is shown under its name as a title. */
  display?: "own" | "none";
  /** It says how podstage is to show an entry, so `inject` leaves it out. */
  layout?: true;
  /** The title of the list of its items, each of which opens with a name. */
  title?: string;
  /** It is for other tools, so `inject` keeps it in a built comment. */
  modifier?: true;
}

/** The one table of tags. stage1 lists fields in this order. */
export const TAGS: readonly Tag[] = [
  { name: "source", field: "place", comment: "reserved" },
  { name: "from", field: "place", joiner: "as", comment: "reserved" },
  { name: "export", field: "place", joiner: "from", comment: "structure" },
  { name: "inherited", field: "place", joiner: "see", comment: "reserved" },
  { name: "home", field: "place", joiner: "as", comment: "reserved" },
  { name: "fieldsFrom", field: "place", joiner: "in", comment: "reserved" },
  { name: "nameFrom", field: "place", joiner: "in", comment: "reserved" },
  { name: "onlyIn", field: "place", joiner: "of", comment: "reserved" },
  ...rows("membersFrom callsFrom initialValue decoratedBy addsTo", { field: "place", comment: "reserved" }),
  ...rows("notExported typeOnly", { field: "place", flag: true, comment: "reserved" }),
  {
    name: "typeParam",
    aliases: ["template"],
    field: "fact",
    joiner: "extends",
    comment: "typeParam",
    anywhere: true,
  },
  { name: "param", commentAliases: ["arg", "argument"], field: "fact", comment: "param", anywhere: true },
  {
    name: "return",
    aliases: ["returns"],
    jsdoc: "returns",
    field: "fact",
    comment: "return",
    anywhere: true,
  },
  { name: "field", field: "fact", comment: "reserved" },
  {
    name: "throws",
    commentAliases: ["throw", "exception"],
    field: "list",
    anywhere: true,
    inheritable: true,
    display: "own",
  },
  {
    name: "default",
    aliases: ["defaultValue"],
    field: "value",
    anywhere: true,
    inheritable: true,
    display: "own",
  },
  { name: "deprecated", field: "text", anywhere: true, perOverload: true, badge: true, display: "own" },
  { name: "alpha", field: "text", anywhere: true, perOverload: true, label: true, badge: true },
  { name: "beta", field: "text", anywhere: true, perOverload: true, label: true, badge: true },
  { name: "experimental", field: "text", anywhere: true, perOverload: true, label: true, badge: true },
  { name: "category", aliases: ["group"], field: "list", anywhere: true, label: true, display: "own" },
  { name: "see", field: "list", anywhere: true, inheritable: true, display: "own" },
  { name: "since", field: "value", anywhere: true, perOverload: true, label: true, display: "own" },
  {
    name: "hidden",
    commentAliases: ["internal", "ignore"],
    field: "text",
    anywhere: true,
    effect: "hides",
    perOverload: true,
    label: true,
    display: "none",
  },
  { name: "instance", field: "value", comment: "structure", layout: true, display: "own" },
  { name: "order", field: "value", perOverload: true, layout: true },
  ...rows("fieldOrder hideFields", { field: "text", layout: true, display: "none" }),
  { name: "review", field: "list", comment: "reserved", display: "none" },
  { name: "description", commentAliases: ["desc"], comment: "summary" },
  { name: "file", commentAliases: ["fileoverview", "overview"], comment: "summary", effect: "file" },
  { name: "remarks", comment: "remarks", anywhere: true },
  { name: "example", comment: "example", anywhere: true },
  { name: "property", comment: "property", anywhere: true },
  { name: "prop", comment: "property", anywhere: true },
  { name: "inheritDoc", comment: "inherit", anywhere: true },
  { name: "privateRemarks", comment: "dropped" },
  ...rows("jsx jsxFrag jsxImportSource jsxRuntime", { comment: "dropped" }),
  { name: "import", comment: "dropped", effect: "declares" },
  { name: "overload", comment: "structure", effect: "declares" },
  { name: "module", comment: "naming", anywhere: true, effect: "file" },
  { name: "packageDocumentation", comment: "structure", anywhere: true, effect: "file" },
  { name: "private", anywhere: true, effect: "hides" },
  { name: "type", comment: "structure", anywhere: true },
  { name: "license", anywhere: true },
  { name: "sealed", label: true },
  ...rows("summary classdesc", { comment: "summary" }),
  ...rows("typedef callback", { comment: "naming", anywhere: true, effect: "declares" }),
  ...rows("public protected readonly override", { comment: "structure", anywhere: true, modifier: true }),
  { name: "expand", comment: "structure" },
  ...rows("virtual abstract", { comment: "structure", modifier: true }),
  ...rows(
    "satisfies this enum const constant constructor static async generator noSideEffects hideconstructor access",
    {
      comment: "structure",
    },
  ),
  ...rows(
    "name memberof class function func method interface namespace extends augments implements exports",
    { comment: "naming" },
  ),
  { name: "categoryDescription", aliases: ["groupDescription"] },
  // What describes a component, in the spellings of the Custom Elements Manifest's analyzer.
  { name: "slot", title: "Slots" },
  ...rows("fires emits event", { title: "Events" }),
  { name: "attr", aliases: ["attribute"], title: "Attributes" },
  { name: "csspart", aliases: ["part"], title: "CSS parts" },
  { name: "cssprop", aliases: ["cssproperty"], title: "CSS properties" },
  { name: "cssstate", title: "CSS states" },
  // JSDoc's and TSDoc's other tags, which podstage gives no meaning and which are still no mistake.
  ...rows("alias author constructs copyright decorator eventProperty external global", {}),
  ...rows("inner kind label lends listens member mixes mixin note requires todo tutorial", {}),
  ...rows("variation version yield yields", {}),
];

/** Fields that the source declares. */
export const FACT_TAGS: readonly string[] = tagNames(({ field }) => field === "fact");

/** Fields that an overload does not share with the next. */
export const OVERLOAD_TAGS: readonly string[] = tagNames(({ perOverload }) => perOverload);

/** Items that say where a page or an entry belongs. */
export const PLACE_TAGS: readonly string[] = tagNames(({ field }) => field === "place");

/** Every field that podstage knows, in the order that stage1 lists them. */
export const FIELD_TAGS: readonly string[] = tagNames(
  ({ field }) => field !== undefined && field !== "place",
);

const STAGE_SPELLINGS = bySpelling(({ name, aliases = [] }) => [name, ...aliases]);
const COMMENT_SPELLINGS = bySpelling(({ commentAliases = [] }) => commentAliases);

/** The tag that a stage file spells so. */
export function stageTag(written: string): Tag | undefined {
  return STAGE_SPELLINGS.get(written.toLowerCase());
}

/** The tag that a doc comment spells so. */
export function commentTag(written: string): Tag | undefined {
  return stageTag(written) ?? COMMENT_SPELLINGS.get(written.toLowerCase());
}

export function tagNames(matches: (tag: Tag) => boolean | undefined): string[] {
  return TAGS.filter(matches).map(({ name }) => name);
}

function rows(names: string, shared: Omit<Tag, "name">): Tag[] {
  return names.split(" ").map((name) => ({ name, ...shared }));
}

function bySpelling(spellingsOf: (tag: Tag) => readonly string[]): Map<string, Tag> {
  return new Map(TAGS.flatMap((tag) => spellingsOf(tag).map((spelling) => [spelling.toLowerCase(), tag])));
}

/** The `@since` of an entry that no release has held yet. */
export const UNRELEASED = "unreleased";

/** The folder under stage2 for prose whose subject is gone. It is never published. */
export const ORPHANS = "_orphans";

/** The folder under stage2 for text that a person typed and that sync or `resolve` replaced. */
export const SHELF = `${ORPHANS}/_shelf`;

/** The words by which a review mark says that prose followed a rename on its shape alone. */
export const GUESSED = "guessed to be the former";

/** What sync and `check` advise about such a mark. */
export const GUESS_ADVICE =
  "The prose is not published until you run `podstage resolve --accept`. If it is about something else, use `--refuse`.";

/** Whether a text has the words of a guess, however a formatter has wrapped them. */
export function mentionsGuess(text: string): boolean {
  return text.replace(/\s+/g, " ").includes(GUESSED);
}

export function isShelfPath(path: string): boolean {
  return path.startsWith(`${SHELF}/`);
}

export function isOrphanPath(path: string): boolean {
  return path.startsWith(`${ORPHANS}/`);
}

/** A page's path, or for an orphan page that of the page which its prose came from. */
export function livePath(path: string): string {
  return isOrphanPath(path) ? path.slice(ORPHANS.length + 1) : path;
}

/** The file in stage2 that arranges what is published. */
export const OUTLINE = "_outline.md";

export function isOutline({ kind, path, package: from }: Page): boolean {
  return kind === "guide" && (from?.path ?? path) === OUTLINE;
}

/** The folder of a stage for the pages of other packages' files. */
export const PACKAGES = "_packages";
