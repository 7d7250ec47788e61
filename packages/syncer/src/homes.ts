// In a workspace, an entry from a sibling package has its prose in that package's stage2. Here it is a heading that says so,
// unless a person has written on it.
import { lastName, PACKAGES } from "@podstage/model";
import {
  addFields,
  type EntryNode,
  fieldsOf,
  printField,
  printTree,
  readField,
  readTree,
} from "@podstage/stage-format";
import { codeKey } from "@podstage/tokenizer";
import type { Versions } from "./match/align.ts";
import { withoutName } from "./match/wording.ts";
import { entriesOf, isWritten } from "./nodes.ts";

/** What stays of an entry whose home is elsewhere: how this package exports it. */
const KEPT = ["export", "notExported", "typeOnly", "home"];

/** A package of the workspace, and the text of the page that it has for a source file. */
export interface HomePage {
  package: string;
  text: string;
}

/** A page of stage1 for a sibling's file, with a `@home` on each entry that the sibling's own page has too. */
export function withHomes(text: string, home: HomePage): string {
  const [page, theirs] = [readTree(text, ""), entriesOf(readTree(home.text, ""))];
  const shapeOf = ({ name, signatures }: EntryNode): string =>
    signatures.map(({ fence }) => codeKey(withoutName(fence.code, lastName(name)))).join();
  const ours = entriesOf(page);
  for (const entry of ours.filter(({ body }) => fieldsOf(body, "addsTo").length === 0)) {
    const ofKind = theirs.filter(({ kind }) => kind === entry.kind);
    const renamed = ofKind.filter(
      (other) => !ours.some(({ name }) => name === other.name) && shapeOf(other) === shapeOf(entry),
    );
    const original =
      ofKind.find(({ name }) => name === entry.name) ?? (renamed.length === 1 ? renamed[0] : undefined);
    const type = original?.name === entry.name ? "" : original?.name;
    if (original)
      entry.body = addFields(entry.body, [
        readField(printField({ tag: "home", name: home.package, type, text: "" })),
      ]);
  }
  return printTree(page);
}

export function hasHomes(stage: ReadonlyMap<string, string>): boolean {
  return [...stage].some(([path, text]) => path.startsWith(`${PACKAGES}/`) && text.includes("\n- @home: "));
}

/**
 * Cuts the entries that have a home down to their headings, in all versions. Gives their fresh versions as `stubs`, and as
 * `unreported` what a person has begun to write on, which is whole again.
 */
export function keepAtHome(
  entries: readonly Versions<EntryNode>[],
): Record<"stubs" | "unreported", EntryNode[]> {
  const [stubs, unreported]: [EntryNode[], EntryNode[]] = [[], []];
  for (const { fresh, base, edited, extraCopies } of entries) {
    if (fieldsOf(fresh.body, "home").length === 0) continue;
    const written = edited && withoutVersions(edited);
    if (extraCopies.length > 0 || (written && isWritten({ base: base ?? fresh, edited: written }))) {
      if (base?.signatures.length === 0) unreported.push(fresh, ...fresh.members);
      continue;
    }
    const stub = {
      body: fieldsOf(fresh.body).filter(({ field }) => KEPT.includes(field.tag)),
      signatures: [],
      members: [],
    };
    // Copies the blocks: the merge compares them by identity, so the versions must not share any.
    for (const node of [fresh, base, edited])
      if (node)
        Object.assign(node, stub, { body: stub.body.map((block) => ({ ...block, found: undefined })) });
    stubs.push(fresh);
  }
  return { stubs, unreported };
}

/** The versions that sync and `release` stamped on a copy are no reason to keep it. */
function withoutVersions(entry: EntryNode): EntryNode {
  const bare = (body: EntryNode["body"]): EntryNode["body"] =>
    body.filter((block) => block.kind !== "field" || !["since", "home"].includes(block.field.tag));
  return {
    ...entry,
    body: bare(entry.body),
    signatures: entry.signatures.map(({ fence, body }) => ({ fence, body: bare(body) })),
    members: entry.members.map(withoutVersions),
  };
}
