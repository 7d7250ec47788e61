import { buildCatalog, Links, Resolver } from "@podstage/catalog";
import type { Catalog } from "@podstage/model";
import type { CheckInput } from "./input.ts";
import { type BrokenAddress, brokenAddressesIn } from "./reading/addresses.ts";
import { type CodeSpan, codeSpansOf } from "./reading/code-spans.ts";
import { type CheckedEntry, checkedEntries } from "./reading/entries.ts";
import type { CheckedExample } from "./reading/examples.ts";
import { type CheckedFile, checkedFiles } from "./reading/files.ts";
import { type Overload, overloadsOf } from "./reading/overloads.ts";
import { type Prose, proseOf } from "./reading/prose.ts";
import { type Sentence, sentencesOf } from "./reading/sentences.ts";

/** stage2, read in the ways that several rules need. */
export interface Reading {
  input: CheckInput;
  /** What stage2 publishes, what its names mean, and where its links lead. */
  catalog: Catalog;
  resolver: Resolver;
  links: Links;
  /** Every file of stage2. */
  files: CheckedFile[];
  /** Every entry and member, but not the orphaned ones. */
  entries: CheckedEntry[];
  overloads: Overload[];
  /** The prose that is published. */
  prose: Prose[];
  /** The sentences that are about one function and may say something of its parameters. */
  sentences: Sentence[];
  codeSpans: CodeSpan[];
  /** The links and images in the prose that lead nowhere. */
  brokenAddresses: BrokenAddress[];
}

/** What a rule is handed. */
export interface Context extends Reading {
  ruleIds: readonly string[];
  examples: CheckedExample[];
}

export function readStage2(input: CheckInput): Reading {
  const catalog = buildCatalog([...input.pages, ...(input.lenders ?? [])]);
  const resolver = new Resolver(catalog);
  const links = new Links(catalog, resolver, input.surroundings);
  const files = checkedFiles(input, catalog);
  const entries = checkedEntries(files, input.fresh, catalog);
  const prose = proseOf(files, entries, catalog);
  return {
    ...{ input, catalog, resolver, links, files, entries, prose },
    codeSpans: codeSpansOf(prose),
    overloads: entries.flatMap(overloadsOf),
    sentences: sentencesOf(prose, entries, resolver),
    brokenAddresses: prose
      .flatMap((each) => brokenAddressesIn(each, links))
      .filter(({ cause, path }) => cause === "anchor" || !input.isElsewhere?.({ path })),
  };
}
