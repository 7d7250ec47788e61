import type { Format } from "@podstage/model";

/** What every operation takes. An option wins over the config file, and its paths are relative to `cwd`. */
export interface ProjectOptions {
  /** A folder of the project. By default, the working directory. */
  cwd?: string;
  /** The folder that holds the stages. By default, `docs` in the project, or `api-docs` if that is a site's. */
  docs?: string;
  /** False neither reads nor writes the cache. */
  cache?: boolean;
  /**
   * Hears of each step as it starts.
   * @param step - A few words to show, such as `Rendering`. They may change between versions.
   */
  onProgress?: (step: string) => void;
}

/** The options of {@link extract}. */
export interface ExtractOptions extends ProjectOptions {
  /** The entry points. By default they are found from `package.json`. */
  entries?: readonly string[];
}

/** The options of {@link sync}. */
export interface SyncOptions extends ExtractOptions {
  /** Writes nothing, and only says whether the docs are stale. */
  check?: boolean;
  /** Writes nothing, and gives the changes as a diff. */
  dryRun?: boolean;
  /** Works on git's index instead of the working tree, and stages what it changes. */
  staged?: boolean;
}

/** The options of {@link move}. A name is `cut`, `Box.put` or `cut.mark`, perhaps after `PAGE.md:` or a tag such as `type:`. */
export interface MoveOptions extends ExtractOptions {
  /** The entry, member or parameter that has the prose, in stage2 or among the orphans. */
  from: string;
  /** The one that is to have it. The former name of `from` takes back a rename, and makes the prose an orphan. */
  to: string;
}

/** The options of {@link importReference}. */
export interface ImportOptions extends ProjectOptions {
  /** Markdown or MDX files, folders of them, or globs. */
  paths: readonly string[];
  /** Puts imported text in the place of the source's comment, and not after it. */
  replace?: boolean;
  /** The subject of a heading, by the heading's words or its `file:line`. An empty name keeps it in a guide. */
  map?: Readonly<Record<string, string>>;
  /** Writes an outline that keeps the files' order and addresses, unless there is one. */
  outline?: boolean;
  /** Writes nothing, and only gives the plan. */
  dryRun?: boolean;
}

/** The options of {@link render}. */
export interface RenderOptions extends ProjectOptions {
  /** By default, `markdown` and `html`. */
  formats?: readonly Format[];
  /** A folder of templates that replace the built-in ones of the same name. */
  templates?: string;
}

/** The options of {@link build}. */
export interface BuildOptions extends ExtractOptions, RenderOptions {}

/** The options of {@link check}. */
export interface CheckOptions extends ExtractOptions {
  /** Your own Markdown or MDX files, folders of them, or globs. They are checked in the place of stage2, which need not exist. */
  pages?: readonly string[];
  /** Files to write the coverage to: a badge for one that ends in `.svg`, and a shields.io endpoint for `.json`. */
  badges?: readonly string[];
  /** Also type-checks the examples, and runs those that state a result. */
  examples?: boolean;
  /** Applies the mends that have one right answer, to what was written in stage2. */
  fix?: boolean;
  /** The ids of the only rules to run. */
  rules?: readonly string[];
  /** More warnings than this fail the check. */
  maxWarnings?: number;
  /** A lower percentage of described entries and members fails the check. */
  minCoverage?: number;
  /** False reports the findings that the baseline file accepts, too. */
  baseline?: boolean;
  /** Writes today's findings to the baseline file, so that only new ones fail. */
  updateBaseline?: boolean;
}

/** The options of {@link resolve}. With neither `keep` nor `reviewed`, it only merges what git could not, and reports. */
export interface ResolveOptions extends ProjectOptions {
  /** Entry names or stage2 files. By default, everything. */
  only?: readonly string[];
  /** The side of each conflict to keep: stage2's or this branch's, the source's or the other branch's, or both. */
  keep?: "ours" | "theirs" | "both";
  /** Clears the review marks, which also accepts the guesses. */
  reviewed?: boolean;
  /** Publishes the notes that followed a rename on a guess, or makes them orphans. */
  guesses?: "accept" | "refuse";
}

/** The options of {@link release}. */
export interface ReleaseOptions extends ProjectOptions {
  /** By default, the one in `package.json`. */
  version?: string;
}

/** The options of {@link init}. */
export interface InitOptions extends ProjectOptions {
  /** Adds hooks that fail a commit with stale docs, or that sync them. */
  hook?: "check" | "sync";
  /** Adds a GitHub workflow that checks the docs, and publishes the site to Pages. */
  ci?: boolean;
}

/** The options of {@link inject}. */
export interface InjectOptions extends ProjectOptions {
  /** Built declaration files, or folders of them. By default they are found from `package.json`. */
  paths?: readonly string[];
}

/** The options of {@link show}. */
export interface ShowOptions extends ProjectOptions {
  /** An entry, `Class.member`, a module or a guide. */
  name: string;
  /** A folder of templates that replace the built-in ones of the same name. */
  templates?: string;
  /** The width to wrap at. By default, 80. */
  columns?: number;
  /** Adds a terminal's colour codes. */
  colour?: boolean;
}
