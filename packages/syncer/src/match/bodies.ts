import { lastName, oncePer, remember } from "@podstage/model";
import { type BodyFinder, bodyFinder } from "@podstage/tokenizer";
import type { Subject } from "../subjects.ts";

/** The text of source files, by their paths in the project. Each is asked for only when it can settle a question. */
export interface SourceTexts {
  now(file: string): string | undefined;
  /** The versions in git, the latest first. */
  before(file: string): Iterable<string>;
  /** A page of the base in the last commit. */
  committed(page: string): string | undefined;
}

/** The tokens of what a subject does, or undefined if that is not known. */
export interface Sources {
  now(subject: Subject): string[] | undefined;
  before(subject: Subject): string[] | undefined;
  /** Like `before`, for a name that the source has again: the present text is passed over, even if it is staged. */
  removed(subject: Subject): string[] | undefined;
  exists(file: string): boolean;
  committed(page: string): string | undefined;
}

export function openSources(texts: SourceTexts | undefined): Sources {
  const finders = new Map<string, BodyFinder>();
  const bodyIn = (text: string | undefined, { node, owner }: Subject): string[] | undefined =>
    text === undefined
      ? undefined
      : remember(finders, text, () => bodyFinder(text))(
          lastName(node.name) || node.kind,
          owner && lastName(owner.node.name),
        );
  const current = oncePer((file: string) => texts?.now(file));
  const latest = (subject: Subject, except?: string): string[] | undefined => {
    for (const text of texts?.before(subject.page.source) ?? []) {
      const body = text === except ? undefined : bodyIn(text, subject);
      if (body) return body;
    }
    return undefined;
  };
  return {
    now: oncePer((subject: Subject) => bodyIn(current(subject.page.source), subject)),
    before: oncePer((subject: Subject) => latest(subject)),
    removed: (subject) => latest(subject, current(subject.page.source)),
    exists: (file) => current(file) !== undefined,
    committed: oncePer((page: string) => texts?.committed(page)),
  };
}
