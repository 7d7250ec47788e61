import { buildCatalog, type Catalog, type ExampleFault, Resolver } from "@podstage/model";
import type { CheckInput } from "./input.ts";
import { type Example, findExamples } from "./reading/examples.ts";
import { type Overload, overloadsOf } from "./reading/overloads.ts";
import { type Prose, proseOf } from "./reading/prose.ts";
import { type Sentence, sentencesOf } from "./reading/sentences.ts";
import { type Sheet, sheetsOf } from "./reading/sheets.ts";
import { type Subject, subjectsOf } from "./reading/subjects.ts";

/** The input, read in the ways that several rules need. */
export interface Context {
  input: CheckInput;
  ruleIds: readonly string[];
  /** What stage2 publishes, and what its names mean. */
  catalog: Catalog;
  resolver: Resolver;
  /** Every file of stage2. */
  sheets: Sheet[];
  /** Every entry and member, but not the orphaned ones. */
  subjects: Subject[];
  overloads: Overload[];
  /** The prose that is published. */
  prose: Prose[];
  /** The sentences that are about one function and may say something of its parameters. */
  sentences: Sentence[];
  examples: Example[];
  /** What trying the examples showed. */
  faults: Map<Example, ExampleFault[]>;
}

export function createContext(input: CheckInput, ruleIds: readonly string[]): Context {
  const catalog = buildCatalog(input.pages);
  const resolver = new Resolver(catalog);
  const sheets = sheetsOf(input, catalog);
  const subjects = subjectsOf(sheets, input.fresh, catalog, resolver);
  const overloads = subjects.flatMap(overloadsOf);
  const prose = proseOf(sheets, subjects);
  const sentences = sentencesOf(prose, subjects, resolver);
  const examples = findExamples(prose, input, catalog);
  return {
    input,
    ruleIds,
    catalog,
    resolver,
    sheets,
    subjects,
    overloads,
    prose,
    sentences,
    examples,
    faults: new Map(),
  };
}
