import { type DeclarationGroup, groupsOf } from "@podstage/compiler";
import type { Entry } from "@podstage/model";
import {
  compareText,
  type Declared,
  emptyDoc,
  type Finding,
  impliedSources,
  nameKey,
  type Page,
  type PublicName,
  remember,
} from "@podstage/model";
import { manifestAt, NAMELESS, stringIn } from "@podstage/project/sources";
import type { SourceFile } from "typescript/ast";
import type { Context } from "../entries/context.ts";
import { EntryBuilder } from "../entries/entry.ts";
import { warnOfLooseEvents } from "../entries/events.ts";
import type { NamedType } from "../members/named-types.ts";
import { additionsIn, filesThatAdd } from "./additions.ts";
import { fileNarrative, moduleNarrative } from "./module-page.ts";
import { type PagePlace, placePages } from "./page-paths.ts";
import { settleNames } from "./settle-names.ts";

/** What the next extraction needs to know of a page. */
export interface PageState {
  path: string;
  /** Its source file, from the project's folder. */
  file: string;
  /** The files whose comments or code, or the lack of them, went into the page. */
  filesRead: string[];
  /** The names of its entries that are there only because others refer to them. */
  unexported: string[];
  /** The types that are not exported and that it refers to, each after the name of the one of those that does. */
  references: string[];
  warnings: Finding[];
}

/** A page while its entries are being built. */
interface PageDraft {
  /** The exports that are declared in its file. */
  groups: DeclarationGroup[];
  entries: { position: number; entry: Entry }[];
  filesRead: Set<SourceFile>;
  references: Set<string>;
  warnings: Finding[];
}

/**
 * Builds the pages, sorted by path: one for each file that declares something public, or a type that such a thing refers to.
 * @param sources - The project's own files.
 * @param last - After an edit: the last extraction's pages, and the paths of those that stay as they are.
 */
export function buildPages(
  context: Context,
  sources: readonly string[],
  last?: { states: readonly PageState[]; unchanged: ReadonlySet<string> },
): { page: Page; state: PageState }[] {
  const { publicApi, files, comments, compiler, types } = context;
  const sourceOf = (path: string): SourceFile[] =>
    [compiler.program.getSourceFile(files.resolve(path)) ?? []].flat();
  const kept = new Set(
    last?.states.filter(({ path }) => last.unchanged.has(path)).flatMap(({ file }) => sourceOf(file)),
  );
  const exported = new Set([
    ...[...publicApi.modules.keys()].flatMap(sourceOf),
    ...publicApi.publicSymbols.flatMap(groupsOf).map(({ nodes }) => nodes[0].getSourceFile()),
  ]);
  const drafts = new Map<SourceFile, PageDraft>();
  const draftOf = (file: SourceFile): PageDraft =>
    remember(drafts, file, () => ({
      groups: exportsIn(context, file),
      entries: [],
      filesRead: new Set([file]),
      references: new Set(),
      warnings: [],
    }));
  /** Notes what some work on a file's page draws on. */
  const onPage = <T>(file: SourceFile, work: (draft: PageDraft) => T, unexported = ""): T => {
    const draft = draftOf(file);
    comments.reset();
    compiler.codeRead.clear();
    types.referred.clear();
    const result = work(draft);
    for (const source of [...comments.filesRead, ...compiler.codeRead]) draft.filesRead.add(source);
    for (const { reference } of types.referred) draft.references.add(`${unexported} ${reference}`);
    draft.warnings.push(...context.warnings.splice(0), ...comments.warnings.splice(0));
    return result;
  };
  const builder = new EntryBuilder(context);
  const add = (group: DeclarationGroup, name: string, marks: Partial<Entry>): void => {
    const [node] = group.nodes;
    if (kept.has(node.getSourceFile())) return;
    onPage(
      node.getSourceFile(),
      ({ entries }) =>
        entries.push({ position: node.pos, entry: { ...builder.build(group, name), ...marks } }),
      marks.notExported ? name : "",
    );
  };

  const rebuilt = [...exported].filter((file) => !kept.has(file));
  builder.prepare(rebuilt.flatMap((file) => draftOf(file).groups));
  for (const file of rebuilt) {
    onPage(file, ({ groups, entries }) => {
      for (const group of groups) entries.push({ position: group.nodes[0].pos, entry: builder.build(group) });
      warnOfLooseEvents(context, file, groups);
    });
  }
  const additions = filesThatAdd(context, exported, sources).flatMap((file) => additionsIn(context, file));
  for (const { group, name, to } of additions) add(group, name, { addsTo: to });
  // A global type that others list the members of has its entry already.
  const added = new Set(additions.flatMap(({ group }) => group.nodes));
  const isUnexported = ({ group }: NamedType): boolean => !added.has(group.nodes[0]);
  for (const { file, unexported } of last?.states.filter(({ unexported }) => unexported.length > 0) ?? [])
    for (const named of sourceOf(file).flatMap((source) => types.declaredIn(source, unexported)))
      types.refer(named);
  // Building one may add more to the set.
  for (const named of types.needed)
    if (isUnexported(named)) add(named.group, named.name, { notExported: true });

  const namesOf = (some: Iterable<SourceFile>): string[] => Array.from(some, ({ fileName }) => fileName);
  const first = placePages(files, namesOf(exported));
  const others = namesOf(new Set([...drafts.keys(), ...kept])).filter((name) => !first.has(name));
  const places = new Map([...first, ...placePages(files, others, [...first.values()])]);
  const implied = impliedSources(declaredIn(context, [...types.needed].filter(isUnexported)));
  const pages = [...drafts].map(([file, draft]) => {
    const place = places.get(file.fileName);
    if (!place) throw new Error(`${file.fileName} has no place.`);
    const entries = draft.entries.sort((a, b) => a.position - b.position).map(({ entry }) => entry);
    shortenLists(context, file, entries);
    for (const entry of entries) settleNames(entry, place.source, context.names.marks, implied);
    const page = { ...onPage(file, ({ groups }) => frame(context, file, place, groups)), entries };
    const state = {
      ...{ path: place.path, file: files.relative(file.fileName), warnings: draft.warnings },
      filesRead: namesOf(draft.filesRead).map((name) => files.relative(name)),
      references: [...draft.references].sort(),
      unexported: entries.filter(({ notExported }) => notExported).map(({ name }) => name),
    };
    return { page, state };
  });
  return pages.sort((a, b) => compareText(a.page.path, b.page.path));
}

/**
 * Builds the pages that are not among `unchanged`. It gives nothing if they now refer to other types that are not exported, as
 * any page may then gain or lose an entry.
 */
export function rebuildPages(
  context: Context,
  sources: readonly string[],
  states: readonly PageState[],
  unchanged: readonly PageState[],
): ReturnType<typeof buildPages> | undefined {
  const paths = new Set(unchanged.map(({ path }) => path));
  const built = buildPages(context, sources, { states, unchanged: paths });
  const linksOf = (some: readonly PageState[]): string =>
    JSON.stringify(some.map(({ path, unexported, references }) => [path, unexported.toSorted(), references]));
  return linksOf(built.map(({ state }) => state)) === linksOf(states.filter(({ path }) => !paths.has(path)))
    ? built
    : undefined;
}

/** Every entry of the package, also on the pages that are not built now. */
function declaredIn(
  { publicApi, names: { sources } }: Context,
  unexported: readonly NamedType[],
): Declared[] {
  return [
    ...publicApi.publicSymbols.flatMap(groupsOf).map((group) => sources.declared(group)),
    ...unexported.map(({ group, name }) => sources.declared(group, name)),
  ];
}

function exportsIn({ publicApi }: Context, file: SourceFile): DeclarationGroup[] {
  const groups = publicApi.publicSymbolsIn(file).flatMap(groupsOf);
  return groups
    .filter(({ nodes }) => nodes[0].getSourceFile() === file)
    .sort((a, b) => a.nodes[0].pos - b.nodes[0].pos);
}

/** In member lists, drops the file from `"src/a.ts".Base` where this page declares `Base`. */
function shortenLists({ types }: Context, file: SourceFile, entries: readonly Entry[]): void {
  const names = new Set(entries.map(({ name }) => name));
  const shorten = (list: string): string => types.shorten(list, file, names);
  for (const entry of entries.flatMap((each) => [each, ...each.members])) {
    if (entry.membersFrom) entry.membersFrom = shorten(entry.membersFrom);
    for (const signature of entry.signatures) {
      if (signature.callsFrom) signature.callsFrom = shorten(signature.callsFrom);
      for (const each of signature.fieldsFrom ?? []) each.list = shorten(each.list);
    }
  }
}

/** All of a page but its entries. */
function frame(
  context: Context,
  source: SourceFile,
  place: PagePlace,
  groups: readonly DeclarationGroup[],
): Omit<Page, "entries"> {
  const module = context.publicApi.moduleOf(source);
  const [name] = module?.names ?? [];
  if (!module || !name) {
    return {
      ...place,
      kind: "file",
      scopes: commonScopes(groups),
      doc: groups.length > 0 ? fileNarrative(context, source) : emptyDoc(),
      sections: [],
    };
  }
  const manifest = name.name === "" ? manifestAt(context.files, context.files.root)?.json : undefined;
  const isMain = name.from === (stringIn(manifest, "name") ?? NAMELESS);
  const description = isMain ? stringIn(manifest, "description") : undefined;
  const narrative = moduleNarrative(context, source, name, module.aliases, description);
  return { ...place, kind: "module", scopes: module.names, ...narrative };
}

/** The modules that most of a file's declarations are exported from. */
function commonScopes(groups: readonly DeclarationGroup[]): PublicName[] {
  const votes = new Map<string, { scopes: PublicName[]; count: number }>();
  for (const { publicSymbol } of groups) {
    const scopes = new Map(publicSymbol.exportPaths.map(({ scope }) => [nameKey(scope), scope]));
    remember(votes, [...scopes.keys()].join("\n"), () => ({ scopes: [...scopes.values()], count: 0 }))
      .count++;
  }
  const [best] = [...votes].sort(([aKey, a], [bKey, b]) => b.count - a.count || compareText(aKey, bKey));
  return best?.[1].scopes ?? [];
}
