// Prose that followed a rename on the shape alone. Its review mark is the only record of the guess, so deleting the mark
// accepts it. Until then, readers get the source's words.
import { codeSpan, findInlineSpans, readCodeSpan } from "@podstage/markdown";
import {
  GUESSED,
  HEADING_TAGS,
  idOnPage,
  isOrphanPath,
  mentionsGuess,
  type Relocation,
} from "@podstage/model";
import {
  addFields,
  type Block,
  type EntryNode,
  type FieldBlock,
  fieldsOf,
  hasFacts,
  printField,
  printTree,
  readField,
  readTree,
  scanBlocks,
} from "@podstage/stage-format";
import { takeMemory } from "./memory/memory.ts";
import { bodyOf, editBlocks, makeField } from "./nodes.ts";
import { fullLabel, subjectsOf } from "./subjects.ts";

export interface Guess {
  /** The parameter that has the prose now, unless it is the whole entry or member. */
  parameter: string | undefined;
  /** The name of what the prose was written on. */
  former: string;
}

/** A guess in stage2. */
export interface OpenGuess extends Guess {
  path: string;
  line: number;
  /** The entry's name, or `Owner.member`. */
  entry: string;
  /** How `move` names what has the prose. */
  name: string;
}

export function guessText({ parameter, former }: Guess): string {
  return `${parameter === undefined ? "" : `parameter ${codeSpan(parameter)} is `}${GUESSED} ${codeSpan(former)}`;
}

/** Those that the marks of an entry or a member tell of. */
export function guessesOn(node: EntryNode): Guess[] {
  return fieldsOf(bodyOf(node), "review").flatMap((mark) =>
    clausesOf(mark).flatMap((each) => readGuess(each) ?? []),
  );
}

/** The guesses that wait on a page of stage2. */
export function findGuesses(text: string, path: string): OpenGuess[] {
  if (isOrphanPath(path) || !text.includes("@review") || !mentionsGuess(text)) return [];
  return subjectsOf(readTree(text, path)).flatMap((subject) => {
    const [{ node }, entry] = [subject, fullLabel(subject)];
    const line = fieldsOf(bodyOf(node), "review")[0]?.found?.line ?? 1;
    // The parameter may have gone since, and its prose is then an orphan.
    const names = [undefined, ...fieldsOf(bodyOf(node)).map(({ field }) => field.name)];
    return guessesOn(node)
      .filter(({ parameter }) => names.includes(parameter))
      .map((guess) => {
        const name = `${path}:${HEADING_TAGS[node.kind]}:${entry}${guess.parameter ? `.${guess.parameter}` : ""}`;
        return { ...guess, path, line, entry, name };
      });
  });
}

/** A page of stage2 without some of its guesses, so that their prose is published. */
export function acceptGuesses(text: string, path: string, accepted: readonly OpenGuess[]): string {
  const here = accepted.filter((guess) => guess.path === path);
  if (here.length === 0) return text;
  const page = readTree(text, path);
  for (const subject of subjectsOf(page))
    for (const { parameter } of here.filter(({ entry }) => entry === fullLabel(subject)))
      clearGuess(subject.node, parameter);
  return printTree(page);
}

/** Takes one guess out of a subject's mark, in place. The rest of the mark stays, as do the paragraphs under it. */
export function clearGuess(node: EntryNode, parameter: string | undefined): void {
  editBlocks(node, (block) => {
    if (block.kind !== "field" || block.field.tag !== "review") return block;
    const clauses = clausesOf(block);
    const kept = clauses.filter((clause) => {
      const guess = readGuess(clause);
      return !guess || guess.parameter !== parameter;
    });
    if (kept.length === clauses.length) return block;
    const mark = kept.length > 0 ? [makeField("review", `${kept.join("; ")}.`)] : [];
    return [...mark, ...scanBlocks(block.field.text).slice(1)];
  });
}

/**
 * A page of stage2 as it may be published.
 * @param storedBase - Its page in the base, which has the source's words.
 */
export function withoutGuessedProse(text: string, path: string, storedBase: string | undefined): string {
  if (findGuesses(text, path).length === 0) return text;
  const page = readTree(text, path);
  const bases = subjectsOf(readTree(takeMemory(storedBase ?? "").text, path));
  const originals = new Map(bases.map(({ node, owner }) => [idOnPage(node, owner?.node), node]));
  for (const { node, owner } of subjectsOf(page)) {
    const guesses = guessesOn(node);
    const original = originals.get(idOnPage(node, owner?.node));
    if (guesses.some(({ parameter }) => parameter === undefined)) {
      withholdAll(node, original);
      for (const member of node.members) withholdAll(member, originals.get(idOnPage(member, node)));
    } else for (const { parameter = "" } of guesses) withholdParameter(node, parameter, original);
  }
  return printTree(page);
}

/** The renames that are sure or accepted. @param pageAt - Gives a page of stage2. */
export function confirmedRelocations(
  relocations: readonly Relocation[],
  pageAt: (path: string) => string | undefined,
): Relocation[] {
  const paths = new Set(relocations.map(({ now }) => now.path));
  const guessed = new Set(
    [...paths]
      .flatMap((path) => findGuesses(pageAt(path) ?? "", path))
      .flatMap(({ path, entry, parameter }) => (parameter === undefined ? `${path}:${entry}` : [])),
  );
  return relocations.filter(({ now: { path, owner, name } }) =>
    (owner ? [owner.name, `${owner.name}.${name}`] : [name]).every(
      (entry) => !guessed.has(`${path}:${entry}`),
    ),
  );
}

/** What a mark says, part by part. A type in a code span may have semicolons of its own. */
function clausesOf({ field }: FieldBlock): string[] {
  const text = (scanBlocks(field.text)[0]?.raw ?? "").replace(/\s+/g, " ").replace(/\.$/, "");
  const spans = findInlineSpans(text).filter(({ kind }) => kind === "code");
  const ends = [...text.matchAll(/; /g)]
    .map(({ index }) => index)
    .filter((index) => !spans.some(({ start, end }) => start < index && index < end));
  return [-2, ...ends].map((start, index) => text.slice(start + 2, ends[index]));
}

function readGuess(clause: string): Guess | undefined {
  const at = clause.indexOf(`${GUESSED} `);
  if (at === -1) return undefined;
  return {
    parameter: clause.startsWith("parameter ") ? readCodeSpan(clause, "parameter ".length)?.value : undefined,
    former: readCodeSpan(clause, at + GUESSED.length + 1)?.value ?? "",
  };
}

/** What was hidden stays hidden, as the guess may be right. */
function withholdAll(node: EntryNode, original: EntryNode | undefined): void {
  const hidden = fieldsOf(bodyOf(node), "hidden").slice(0, 1);
  if (original) Object.assign(node, { body: original.body, signatures: original.signatures });
  else editBlocks(node, (block) => (block.kind === "field" && hasFacts(block.field.tag) ? bare(block) : []));
  node.body = addFields(node.body, hidden);
}

function withholdParameter(node: EntryNode, name: string, original: EntryNode | undefined): void {
  const isNamed = (block: Block): block is FieldBlock =>
    block.kind === "field" && ["param", "field"].includes(block.field.tag) && block.field.name === name;
  for (const [index, signature] of node.signatures.entries()) {
    const known = original?.signatures[index]?.body.find(isNamed);
    signature.body = signature.body.map((block) => (isNamed(block) ? (known ?? bare(block)) : block));
  }
}

function bare({ field }: FieldBlock): FieldBlock {
  return readField(printField({ ...field, text: "" }));
}
