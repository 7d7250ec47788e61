import { buildCatalog } from "@podstage/catalog";
import { frontMatterOf } from "@podstage/markdown";
import { comparePlaces, distinctValues, type Finding, joinProse, remember, warning } from "@podstage/model";
import { fitProse, parsePage } from "@podstage/stage-format";
import { type Guide, guideOf } from "./guides.ts";
import { type Ambiguity, fullLabel, Matcher } from "./match.ts";
import { textBeyond } from "./new-text.ts";
import { type Document, outlineOf } from "./outline.ts";
import { Cutter, type Piece } from "./pieces.ts";
import { relink, type Whereabouts } from "./relink.ts";
import { Report } from "./report.ts";
import { keyOf, Subjects } from "./subjects.ts";
import { Writer } from "./write.ts";

export interface ImportInput extends Pick<Whereabouts, "stage2" | "exists"> {
  documents: readonly Document[];
  /** The pages of a stage2 that is in step with the sources, and those of stage1. */
  edited: ReadonlyMap<string, string>;
  fresh: ReadonlyMap<string, string>;
  /** Imported text takes the place of the source's comment. */
  replace: boolean;
  /** A subject's name for a heading, or for `file:line`. */
  map: Readonly<Record<string, string>>;
}

export interface ImportPlan {
  /** The text of each page that is written to. */
  pages: Map<string, string>;
  placed: { file: string; line: number; subject: string }[];
  restated: { file: string; line: number; text: string }[];
  guides: string[];
  ambiguities: Ambiguity[];
  findings: Finding[];
}

/** Works out an import without doing it. */
export function planImport(input: ImportInput): ImportPlan {
  const { documents, edited, stage2, exists } = input;
  const subjects = new Subjects(buildCatalog([...edited].map(([path, text]) => parsePage(text, path))));
  const roots = new Map(documents.map((document) => [document.path, outlineOf(document)]));
  const matcher = new Matcher(subjects, input.map);
  matcher.matchAll([...roots.values()]);

  const report = new Report(subjects);
  const cutter = new Cutter(subjects, matcher, report);
  const guides: Guide[] = [];
  for (const root of roots.values()) {
    const rest = cutter.cut(root);
    const guide = guideOf(root, rest, matcher);
    if (guide) guides.push({ ...guide, path: freePath(guide.path, guides, input.fresh) });
    else for (const part of rest) report.restate(part, part.heading);
  }
  report.addUnmentioned(documents, stage2);

  const around: Whereabouts = { subjects, matcher, roots, guides, stage2, exists };
  const pages = writePieces(cutter.pieces, input, around);
  for (const { root, path, text } of guides)
    pages.set(path, withGuide(edited.get(path), relink(text, root.file, { path }, around)));
  const ambiguities = [...matcher.matches].flatMap(([{ file, line, title }, match]) =>
    match.is === "ambiguous"
      ? {
          file,
          line,
          heading: title,
          candidates: match.candidates.map((each) => fullLabel(each, match.candidates)),
        }
      : [],
  );
  return {
    pages,
    placed: distinctValues(
      report.placed.map(({ file, line, subject }) => ({ file, line, subject: subject.label })),
    ),
    restated: distinctValues(report.restated),
    guides: guides.map(({ path }) => `${stage2}/${path}`),
    ambiguities,
    findings: distinctValues([...report.findings, ...ambiguities.map(findingOf)]).sort(comparePlaces),
  };
}

function writePieces(
  pieces: readonly Piece[],
  { edited, fresh, replace }: ImportInput,
  around: Whereabouts,
): Map<string, string> {
  const writer = new Writer(edited);
  const moved = ({ part, subject: { proseOwner } }: Piece, text: string): string =>
    relink(text, part.file, { path: proseOwner.page.path, item: proseOwner }, around);
  const bySubject = new Map<string, Piece[]>();
  for (const piece of replace ? pieces : [])
    if (piece.slot === "description" || piece.slot === "notes")
      remember(bySubject, keyOf(piece.subject), () => []).push(piece);
  for (const all of bySubject.values()) {
    const { subject } = all.find(({ slot }) => slot === "description") ?? {};
    const imported = all.flatMap((piece) => [
      ...piece.headings.map(({ heading }) => `# ${heading}`),
      moved(piece, piece.text),
    ]);
    if (subject)
      writer.dropComment(subject, fresh.get(subject.proseOwner.page.path) ?? "", joinProse(imported));
  }
  for (const piece of pieces)
    writer.add(
      piece,
      moved(piece, piece.text),
      piece.headings.map(({ heading }) => moved(piece, heading)),
    );
  return writer.pages();
}

/** A guide that is there already may have been edited, so it only gains what it lacks. */
function withGuide(existing: string | undefined, guide: string): string {
  const matter = frontMatterOf(guide);
  const text = fitProse(guide.slice(matter.length), 1);
  if (existing === undefined) return `${matter && `${matter}\n`}${text}\n`;
  const more = textBeyond(text, existing);
  return more === "" ? existing : `${existing.trimEnd()}\n\n${more}\n`;
}

function freePath(wanted: string, guides: readonly Guide[], fresh: ReadonlyMap<string, string>): string {
  let path = wanted;
  for (
    let count = 2;
    fresh.has(path) || guides.some((guide) => guide.path.toLowerCase() === path.toLowerCase());
    count++
  )
    path = wanted.replace(/\.md$/, `-${count}.md`);
  return path;
}

function findingOf({ heading, candidates, ...place }: Ambiguity): Finding {
  const names = candidates
    .slice(0, 4)
    .map((name) => `\`${name}\``)
    .join(" or ");
  return warning(
    "ambiguous-heading",
    place,
    `"${heading}" may be ${names}${candidates.length > 4 ? ` or ${candidates.length - 4} more` : ""}.`,
  );
}
