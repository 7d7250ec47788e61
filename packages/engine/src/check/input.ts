import { join, posix, resolve } from "node:path";
import { catalogOfPublished, Resolver, repositoryUrl, sourceLinker } from "@podstage/catalog";
import type { CheckInput } from "@podstage/checker";
import {
  digestOf,
  type Entry,
  once,
  oncePer,
  type Page,
  PodstageError,
  remember,
  titleOf,
} from "@podstage/model";
import { isInside, type Project, readText, relativePath } from "@podstage/project";
import { parsePage } from "@podstage/stage-format";
import { type Extracted, type ExtractedPage, extractionOf } from "../extraction.ts";
import { linkedFiles } from "../linked-files.ts";
import type { Reader } from "../memo/reads.ts";
import type { Snapshot } from "../snapshot.ts";
import { type Stage1, stage1Of } from "../stage1.ts";
import { planSyncOf } from "../sync/plan.ts";
import { publishedByPackage } from "../units/published.ts";
import type { CheckRequest } from "./request.ts";
import { factsDigestOf, type SiteAround } from "./site-around.ts";

/** What a check reads, with the keys that stand for it in the memo. */
export interface KeyedInput {
  input: CheckInput;
  /** Stands for all that one page's findings depend on, but for what the checker asks its `Outside`. */
  keyOf(path: string): unknown;
}

export interface InputRequest extends Pick<CheckRequest, "severities" | "hasSources"> {
  readme: string | undefined;
  around: SiteAround | undefined;
}

const NO_STAGE1: Stage1 = {
  digests: new Map(),
  warnings: [],
  passedOver: [],
  modules: [],
  hasNewSettings: false,
  texts: async () => new Map(),
};

/** Reads the sources and stage2 for the checker, and works out what a sync would do. */
export async function checkInputOf(
  snapshot: Snapshot,
  project: Project,
  request: InputRequest,
): Promise<KeyedInput> {
  const { files } = snapshot;
  const { root, docs, config } = project;
  const { severities, hasSources, around } = request;
  const stage1 = hasSources ? await stage1Of(snapshot, project) : NO_STAGE1;
  const fresh: Extracted["pages"] = hasSources ? (await extractionOf(snapshot, project)).pages : new Map();
  const plan = await planSyncOf(snapshot, project, stage1);
  snapshot.progress("Checking stage2");
  const { units, manifest } = await publishedByPackage(snapshot, project);
  const digests = new Map(units.map(({ page, digest }) => [page.path, digest]));
  const stage2 = relativePath(root, join(docs, "stage2"));
  const written = oncePer((path: string) => {
    const file = posix.join(stage2, path);
    const text = readText(files, root, file) ?? "";
    if (digestOf(text) !== digests.get(path))
      throw new PodstageError("this page was saved while it was checked. Run this again.", { file });
    return { text, page: parsePage(text, path, { file }) };
  });
  const readme = request.readme && readText(files, root, request.readme);
  const settings = {
    ...{ stage2, severities, tags: config.check?.tags ?? [], version: manifest.version },
    ...{ formerNames: plan.formerNames, relocations: plan.relocations },
    modules: { excludeModules: config.render?.excludeModules, preferModules: config.render?.preferModules },
    repository: { url: repositoryUrl(manifest), directory: manifest.repository.directory },
  };
  const input: CheckInput = {
    ...{ ...settings, written, warnings: stage1.warnings, pending: plan.merged },
    pages: units.map(({ page }) => page),
    freshPaths: [...fresh.keys()],
    fresh: oncePer((path: string) => {
      const found = fresh.get(path);
      // Where nobody has written on a page, stage1 and stage2 have one text.
      return (
        found &&
        withOrigins(
          found.digest === digests.get(path) ? written(path).page : parsePage(found.text, path),
          found,
        )
      );
    }),
    isElsewhere: around && (await elsewhereTest(snapshot, project, around)),
    siteModules:
      around && (config.render?.excludeModules || config.render?.preferModules)
        ? (await around.pages()).flatMap(({ scopes }) => scopes.map(titleOf))
        : undefined,
    surroundings: {
      files: linkedFiles(files, project),
      readme,
      sourceUrl: sourceLinker(manifest, config.render?.sourceUrl),
    },
  };

  const keyOfFresh = (path: string): unknown => [fresh.get(path)?.digest, fresh.get(path)?.origins];
  const isInSync = plan.ok && plan.merged.size === 0;
  const common = digestOf([
    [settings, readme, manifest.repository, config.render?.sourceUrl, around?.digest],
    await factsDigestOf(snapshot, project, "page-facts", units),
    units.flatMap(({ page, summary }) => (page.package ? summary.digest : [])),
    // Until a sync has put each entry on its page, any page of stage1 may have it.
    isInSync ? [] : [[...plan.merged.keys()], [...fresh.keys()].map(keyOfFresh)],
  ]);
  return { input, keyOf: oncePer((path: string) => digestOf([common, digests.get(path), keyOfFresh(path)])) };
}

/** A page of stage1 with what only the source knows of its signatures. */
function withOrigins(page: Page, { origins }: ExtractedPage): Page {
  const inOrder = origins.values();
  const withOrigin = (entry: Entry): Entry => ({
    ...entry,
    signatures: entry.signatures.map((signature) => {
      const { value: origin } = inOrder.next();
      return origin ? { ...signature, origin } : signature;
    }),
    members: entry.members.map(withOrigin),
  });
  return { ...page, entries: page.entries.map(withOrigin) };
}

/** Every package of a workspace asks about the same site. */
const resolvers = new WeakMap<Reader, Promise<() => Resolver>>();

async function elsewhereTest(
  { reader }: Snapshot,
  { root, docs }: Project,
  around: SiteAround,
): Promise<CheckInput["isElsewhere"]> {
  const resolver = await remember(resolvers, reader, async () => {
    const pages = await around.pages();
    return once(() => new Resolver(catalogOfPublished(pages)));
  });
  return (link, files) => {
    if ("name" in link) return resolver().resolve(link.name) !== undefined;
    const path = resolve(root, link.path);
    const isOnSite =
      isInside(around.root, path) && !isInside(join(docs, "stage2"), path) && /[\\/]stage2[\\/]/.test(path);
    return isOnSite && files.exists(link.path);
  };
}
