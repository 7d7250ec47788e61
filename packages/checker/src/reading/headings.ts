import type { Heading } from "@podstage/markdown";
import { fill, findComments, findHeadings, frontMatterOf, replaceRanges } from "@podstage/markdown";

export interface FileHeading extends Heading {
  /** Whether nothing stands between it and the next heading. */
  bare: boolean;
}

/** The headings of a whole file, the tagged ones too. Those in lists and quotes do not divide the file. */
export function headingsOf(source: string): FileHeading[] {
  const matter = frontMatterOf(source);
  const text = fill(matter, " ") + source.slice(matter.length);
  const headings = findHeadings(text).filter(({ nested }) => !nested);
  return headings.map((heading, index) => {
    const below = text.slice(heading.end, headings[index + 1]?.start);
    return { ...heading, bare: replaceRanges(below, findComments(below), () => "").trim() === "" };
  });
}

export function isTagged({ text }: Heading): boolean {
  return /^@\s*[A-Za-z]+\s*(?::|$)/.test(text);
}
