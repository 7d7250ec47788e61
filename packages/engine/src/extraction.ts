import type { ExtractorState } from "@podstage/extractor";
import { compareText, digestOf, type Finding, type Origin, type Page, type Signature } from "@podstage/model";
import { type Project, textOverlay } from "@podstage/project";
import { ask, noteSources, type Snapshot } from "./snapshot.ts";
/** What the extractor makes of a package's sources. */
export interface Extracted {
  /** By path, in order. */
  pages: Map<string, ExtractedPage>;
  warnings: Finding[];
  /** What package.json offers and the docs leave out on purpose. */
  passedOver: Finding[];
  /** The import paths of the entry points. */
  modules: string[];
  /** What lets the next extraction keep some pages. There is none if a source was saved while the compiler ran. */
  state: ExtractorState | undefined;
}

export interface ExtractedPage {
  text: string;
  digest: string;
  /** The source file, from the package's folder. */
  source: string;
  /** What only the source knows of each signature, in the page's order. */
  origins: (Origin | undefined)[];
}

/** The compiler is loaded only if something that it read has changed. */
export function extractionOf(outer: Snapshot, project: Project): Promise<Extracted> {
  const { root, entries, config } = project;
  return ask<Extracted>(outer, {
    project,
    name: "extraction",
    key: [entries, config.tsconfig],
    async run(snapshot, last) {
      const started = Date.now();
      const process = await snapshot.session.compiler();
      const [{ extract }, { printPage }] = await Promise.all([
        import("@podstage/extractor"),
        import("@podstage/stage-format"),
      ]);
      snapshot.progress("Reading the sources");
      const changed = last?.changed();
      const before = changed && last?.value();
      const request = {
        root,
        entries,
        tsconfig: config.tsconfig,
        overlay: textOverlay(snapshot.files),
        process,
      };
      const printed = (page: Page): [string, ExtractedPage] => {
        const text = printPage(page);
        const origins = signaturesOf(page).map(({ origin }) => origin);
        return [page.path, { text, digest: digestOf(text), source: page.source, origins }];
      };
      const found = extract(
        { ...request, last: changed && before?.state && { state: before.state, changed } },
        printed,
      );
      const unchanged = new Set(found.unchanged);
      const pages = [...[...(before?.pages ?? [])].filter(([path]) => unchanged.has(path)), ...found.pages];
      return {
        pages: new Map(pages.sort(([a], [b]) => compareText(a, b))),
        warnings: found.warnings,
        passedOver: found.passedOver,
        modules: [...new Set(found.entryPoints.map(({ from }) => from))],
        state: noteSources(snapshot, project, found.inputs, started) ? found.state : undefined,
      };
    },
  });
}

/** A page's signatures in the order of its `origins`. */
export function signaturesOf({ entries }: Page): Signature[] {
  return entries.flatMap((entry) => [entry, ...entry.members]).flatMap(({ signatures }) => signatures);
}
