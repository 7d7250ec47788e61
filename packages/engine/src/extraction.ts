import type { KnownImports } from "@podstage/compiler";
import type { ExtractorState } from "@podstage/extractor";
import {
  compareText,
  digestOf,
  type Finding,
  type Origin,
  type Page,
  remember,
  type Signature,
} from "@podstage/model";
import { type Project, textOverlay } from "@podstage/project";
import type { Reader } from "./memo/reads.ts";
import { ask, noteSources, type Snapshot } from "./snapshot.ts";

/** What the extractor makes of a package's sources. */
export interface Extracted {
  /** By path, in order. */
  pages: Map<string, ExtractedPage>;
  warnings: Finding[];
  /** What package.json offers and the docs leave out on purpose. */
  passedOver: Finding[];
  hasNewSettings: boolean;
  /** The import paths of the entry points. */
  modules: string[];
}

export interface ExtractedPage {
  text: string;
  digest: string;
  /** The source file, from the package's folder. */
  source: string;
  /** What only the source knows of each signature, in the page's order. */
  origins: (Origin | undefined)[];
}

const knownImports = new WeakMap<Reader, KnownImports>();

/** The compiler is loaded only if something that it read has changed. */
export function extractionOf(outer: Snapshot, project: Project): Promise<Extracted> {
  const { root, entries, config } = project;
  return ask<Extracted>(outer, {
    project,
    name: "extraction",
    key: [entries, config.tsconfig],
    async run(snapshot, last, leave) {
      const started = Date.now();
      const process = await snapshot.session.compiler();
      const [{ extract }, { printPage }] = await Promise.all([
        import("@podstage/extractor"),
        import("@podstage/stage-format"),
      ]);
      snapshot.progress("Reading the sources");
      const changed = last?.changed();
      const before = changed && last?.value();
      const state = before && (last?.notes() as ExtractorState | undefined);
      const request = {
        root,
        entries,
        tsconfig: config.tsconfig,
        overlay: textOverlay(snapshot.files),
        process,
        knownImports: remember(knownImports, snapshot.reader, () => new Map()),
        // `serve` waits for a change to any of them.
        onFailure: (inputs: string[]) => void noteSources(snapshot, project, inputs, started),
      };
      const printed = (page: Page): [string, ExtractedPage] => {
        const text = printPage(page);
        const origins = signaturesOf(page).map(({ origin }) => origin);
        return [page.path, { text, digest: digestOf(text), source: page.source, origins }];
      };
      const found = extract({ ...request, last: changed && state && { state, changed } }, printed);
      // If a source was saved while the compiler ran, no page can be trusted next time.
      if (noteSources(snapshot, project, found.inputs, started)) leave(found.state);
      const unchanged = new Set(found.unchanged);
      const pages = [...[...(before?.pages ?? [])].filter(([path]) => unchanged.has(path)), ...found.pages];
      return {
        pages: new Map(pages.sort(([a], [b]) => compareText(a, b))),
        warnings: found.warnings,
        passedOver: found.passedOver,
        hasNewSettings: found.hasNewSettings,
        modules: [...new Set(found.entryPoints.map(({ from }) => from))],
      };
    },
  });
}

/** A page's signatures in the order of its `origins`. */
export function signaturesOf({ entries }: Page): Signature[] {
  return entries.flatMap((entry) => [entry, ...entry.members]).flatMap(({ signatures }) => signatures);
}
