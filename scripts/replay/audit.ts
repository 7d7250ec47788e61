import { isOrphanPath } from "@podstage/model";
import { addNotes, findNotes, type Subject } from "./notes.ts";

/** Keeps track of what each note is about. */
export class Audit {
  /** `orphanedBesideNamesake` counts the orphans for which the same commit brought a subject of the same name and no note. */
  readonly counts = {
    notes: 0,
    lost: 0,
    doubled: 0,
    misplaced: 0,
    followed: 0,
    orphaned: 0,
    orphanedBesideNamesake: 0,
  };
  private readonly written = new Map<string, Subject>();
  private readonly orphaned = new Set<string>();
  private readonly faulty = new Set<string>();

  withNotes(text: string, path: string): string {
    const noted = addNotes(text, path, this.written);
    this.counts.notes = this.written.size;
    return noted;
  }

  /** Counts what a sync has done, and gives a line for each note that is not where it was. */
  check(stage: ReadonlyMap<string, string>): string[] {
    const pages = [...stage].map(([path, text]) => ({
      isOrphan: isOrphanPath(path),
      ...findNotes(text, path),
    }));
    const living = new Map(
      pages.flatMap(({ isOrphan, subjects }) =>
        isOrphan ? [] : subjects.map((subject) => [JSON.stringify(subject), subject] as const),
      ),
    );
    const found = new Map<string, { subject: Subject; isOrphan: boolean }[]>();
    for (const { isOrphan, notes } of pages)
      for (const { id, subject } of notes) found.set(id, [...(found.get(id) ?? []), { subject, isOrphan }]);
    const noted = new Set(
      [...found.values()]
        .flat()
        .flatMap(({ subject, isOrphan }) => (isOrphan ? [] : JSON.stringify(subject))),
    );
    const bare = new Set([...living].flatMap(([key, subject]) => (noted.has(key) ? [] : lastNames(subject))));

    return [...this.written].flatMap(([id, was]) => {
      const [note, ...copies] = found.get(id) ?? [];
      if (this.faulty.has(id)) return [];
      const tell = (what: keyof Audit["counts"], detail = ""): string => {
        this.counts[what] += 1;
        if (["lost", "doubled", "misplaced"].includes(what)) this.faulty.add(id);
        return `${what} ${describe(was)}${detail}`;
      };
      if (!note || copies.length > 0) return tell(note ? "doubled" : "lost");
      if (note.isOrphan ? this.orphaned.has(id) : JSON.stringify(note.subject) === JSON.stringify(was))
        return [];
      // A note is misplaced if its own subject is still there, and it is elsewhere.
      if (living.has(JSON.stringify(was)))
        return tell("misplaced", ` -> ${note.isOrphan ? "the orphans" : describe(note.subject)}`);
      if (note.isOrphan) {
        this.orphaned.add(id);
        const hasNamesake = bare.has(lastNames(was));
        this.counts.orphanedBesideNamesake += Number(hasNamesake);
        return tell("orphaned", hasNamesake ? ", beside a namesake" : "");
      }
      this.orphaned.delete(id);
      this.written.set(id, note.subject);
      return describe(was) === describe(note.subject)
        ? []
        : tell("followed", ` -> ${describe(note.subject)}`);
    });
  }
}

function describe({ entry, parameter }: Subject): string {
  return parameter === "" ? entry : `${entry}(${parameter})`;
}

function lastNames({ entry, parameter }: Subject): string {
  return `${entry.replace(/^.*\./, "")}(${parameter})`;
}
