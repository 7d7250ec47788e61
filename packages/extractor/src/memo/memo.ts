import type { EntryPoint, Settings } from "@podstage/compiler";
import { inOrder } from "@podstage/compiler";
import type { Finding } from "@podstage/model";
import type { Holders } from "../entries/shape-members.ts";
import type { PageMemo } from "../pages/pages.ts";
import type { SurfaceMemo } from "./surface-memo.ts";

/** What one extraction tells the next. It is plain JSON, and holds for one version of podstage only. */
export interface Memo {
  entryPoints: EntryPoint[];
  settings: Settings;
  /** A hash of the paths of the program's files, which a link can change with no file's content changing. */
  program: string;
  /** For each TypeScript source, its hash without the text of its doc comments. */
  sources: Record<string, string>;
  /** Whether every file was fit for the compiler as it is on disk. */
  verbatim: boolean;
  surface: SurfaceMemo;
  holders: Holders;
  pages: PageMemo[];
  /** About the entry points and the exports. */
  surfaceWarnings: Finding[];
  importWarnings: Finding[];
}

/** All the warnings of an extraction. */
export function warningsOf({
  surfaceWarnings,
  importWarnings,
  pages,
}: Pick<Memo, "surfaceWarnings" | "importWarnings" | "pages">): Finding[] {
  return inOrder([...surfaceWarnings, ...importWarnings, ...pages.flatMap(({ warnings }) => warnings)]);
}
