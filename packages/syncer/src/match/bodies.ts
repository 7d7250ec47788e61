import { lastName, oncePer, remember } from "@podstage/model";
import { type BodyFinder, bodyFinder } from "@podstage/tokenizer";
import type { Subject } from "../subjects.ts";

/** The text of source files, by their paths in the project. Each is asked for only when it can settle a question. */
export interface SourceTexts {
  now(file: string): string | undefined;
  /** The versions in git, the latest first. */
  before(file: string): Iterable<string>;
  /** Whether a page of the base is as the last commit has it. Only then is that commit's source the one of the last sync. */
  isCommitted(page: string): boolean;
}

/** The tokens of what a subject does, or undefined if that is not known. */
export interface Sources {
  now(subject: Subject): string[] | undefined;
  before(subject: Subject): string[] | undefined;
  exists(file: string): boolean;
  isCommitted(page: string): boolean;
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
  return {
    now: oncePer((subject: Subject) => bodyIn(current(subject.page.source), subject)),
    before: oncePer((subject: Subject) => {
      for (const text of texts?.before(subject.page.source) ?? []) {
        const body = bodyIn(text, subject);
        if (body) return body;
      }
      return undefined;
    }),
    exists: (file) => current(file) !== undefined,
    isCommitted: oncePer((page: string) => texts?.isCommitted(page) ?? false),
  };
}
