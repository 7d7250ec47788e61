import type { EntryId } from "./entry-id.ts";
import type { Entry, PublicName } from "./page.ts";

/** How the public API differs from the last sync. */
export interface ApiChanges {
  /** Public names that are new. */
  added: ApiChange[];
  /** Public names that are gone. */
  removed: ApiChange[];
  /** Renames, and changes to signatures. */
  changed: ApiChange[];
}

/** One change to the public API. */
export interface ApiChange {
  /** The import path. */
  module: string;
  /** The public name. A member's is `Owner.member`. */
  name: string;
  /** The kind of entry, such as `function` or `method`. */
  kind: string;
  /** The name before a rename. */
  formerName?: string;
  /** The signatures before the change. Empty for an addition. */
  before: string[];
  /** The signatures after the change. Empty for a removal. */
  after: string[];
}

/** A parameter that had another name at an earlier sync. */
export interface FormerName {
  /** The stage2 page, and the entry or member on it. */
  path: string;
  entry: EntryId;
  from: string;
  to: string;
}

/** What an entry or a member is called, and where it stands. */
export interface Address {
  kind: Entry["kind"];
  name: string;
  static?: true;
  owner?: Pick<Entry, "kind" | "name">;
  /** The stage2 page. */
  path: string;
  /** The preferred public name of the entry, or of a member's owner. */
  exported?: PublicName;
}

/** An entry or a member that had another name or place at an earlier sync. */
export interface Relocation {
  was: Address;
  now: Address;
}
