import type { ApiChanges, Finding } from "@podstage/model";

/** The files that an operation changed, relative to the project. */
export interface FileReport {
  /** Created or rewritten. */
  written: string[];
  /** Deleted. */
  removed: string[];
}

/** What {@link init} did. */
export interface InitResult extends FileReport {
  /** Set if the new workflow publishes nothing: the file or the branch which shows that the repository has a site already. */
  publishedSite?: string;
  /** Set if the hooks need more from you, such as a command that makes your hook manager take them up. */
  notes?: string[];
}

/** What {@link extract} did to stage1. */
export interface ExtractResult extends FileReport {
  /** Warnings, such as an import that does not resolve. */
  findings: Finding[];
}

/** What {@link sync} did to stage2 and the base or, with `check` or `dryRun`, would do. */
export interface SyncResult extends FileReport {
  /** False when there is an error among the findings, or when `check` finds the docs stale. */
  ok: boolean;
  /** How the API differs from the last sync. */
  changes: ApiChanges;
  /** Conflicts as errors. As warnings, renames that were followed, replaced facts, new orphans and new review marks. */
  findings: Finding[];
  /** At a first sync, the import paths of the entry points that were found. */
  modules?: string[];
  /** How many notes followed a rename on a guess, if any did. They are not published until {@link resolve} accepts them. */
  guesses?: number;
  /** With `dryRun`, the changes to stage2 as a unified diff. Otherwise empty. */
  diff: string;
}

/** What {@link importReference} did to stage2 and the base or, with `dryRun`, would do. */
export interface ImportResult extends FileReport {
  /** Each heading or list item that found its subject. */
  placed: { file: string; line: number; subject: string }[];
  /** The headings and facts that were left out, as stage2 has them from the source. */
  restated: { file: string; line: number; text: string }[];
  /** The guides that hold what has no subject. */
  guides: string[];
  /** Where the reference has drifted from the source, its ambiguous headings, what was not carried over, and the warnings of the sync. */
  findings: Finding[];
}

/** What {@link render} did to stage3 and the site. */
export interface RenderResult extends FileReport {
  /** False when conflicts are open. Their hand-written side is what was published. */
  ok: boolean;
  /** The open conflicts. */
  findings: Finding[];
}

/** What {@link build} did. */
export interface BuildResult {
  /** False when conflicts are open, or a region could not be filled. */
  ok: boolean;
  /** The merge into stage2. */
  sync: SyncResult;
  /** The documents and the site. */
  render: RenderResult;
  /** If any region was out of date: your own pages that were written, and an error for each region that was left. */
  pages?: FileReport & { findings: Finding[] };
}

/** What {@link check} found. */
export interface CheckResult {
  /** False when there is an error or a failure. */
  ok: boolean;
  /** In the order of files and lines, without those that are silenced or that the baseline accepts. */
  findings: Finding[];
  /** A sentence for each limit that is not kept: on warnings, or on coverage. */
  failures: string[];
  /** How many of the published entries and members have a description. `unread` exports have no entry, and count in `total`. */
  coverage: { described: number; total: number; percent: number; unread?: number };
  /** The same for each module. */
  modules: { name: string; described: number; total: number }[];
  /** How many of the results that examples state were found right, wrong or neither, and the last by their reasons. */
  results: { verified: number; wrong: number; unverified: number; reasons: Record<string, number> };
  /** How many findings `fix` has mended. */
  fixed: number;
  /** How many distinct examples were compiled, and how many of those were run. */
  examples: { checked: number; run: number };
  /** If any of your own pages were checked: how many, and those with text about earlier versions, which was passed over. */
  pages?: { checked: number; past: string[] };
  /** The baseline's path, how many findings it accepted, and how many that it lists were not found. */
  baseline: { file: string; accepted: number; fixed: number };
}

/** What {@link resolve} did to stage2 and the base. */
export interface ResolveResult extends FileReport {
  /** False when conflicts are still open. */
  ok: boolean;
  /** How many conflicts were settled. */
  settled: number;
  /** How many review marks were cleared. */
  cleared: number;
  /** How many guesses were accepted or refused. */
  guesses: number;
  /** How many pages that git could not merge were merged by entry. */
  merged: number;
  /** Whether git had left conflicts, after which a sync has to bring in the merged sources. */
  needsSync: boolean;
  /** The conflicts and review marks that are left. */
  findings: Finding[];
}

/** What {@link release} did to stage2 and the base. */
export interface ReleaseResult extends FileReport {
  /** The version that was stamped. */
  version: string;
  /** The names of the entries and members that got it. */
  entries: string[];
  /** A warning if git already has a tag of that version. */
  findings: Finding[];
}

/** What {@link inject} did to the built declarations and their maps. */
export interface InjectResult extends FileReport {
  /** False when conflicts are open. Their hand-written side is what was copied. */
  ok: boolean;
  /** How many comments changed. */
  comments: number;
  /** The open conflicts, and declarations that no longer fit stage2. */
  findings: Finding[];
}

/** What {@link show} found. */
export interface ShowResult {
  /** The docs as plain text, wrapped for a terminal. */
  text: string;
}
