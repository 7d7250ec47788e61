import { headingTitle, pageSlugger } from "./anchors.ts";
import { maskCode } from "./edit.ts";
import { findHeadings } from "./scan/blocks.ts";
import { withInlineLinks } from "./structure.ts";

/** A heading of a page, with the Markdown between it and the next. */
export interface HeadedSection {
  title: string;
  anchor: string;
  level: number;
  text: string;
}

const HTML_HEADING = /<h([1-6])\b[^<>]*>([\s\S]{0,1000}?)<\/h\1>/dgi;

/** A page's text before its first heading, and its sections. Only the headings are parsed, so it is cheap for a long page. */
export function splitIntoSections(markdown: string): { opening: string; sections: HeadedSection[] } {
  const page = withInlineLinks(markdown);
  const inHtml = /<h[1-6]/i.test(page) ? [...maskCode(page).matchAll(HTML_HEADING)] : [];
  const headings = [
    ...findHeadings(page),
    ...inHtml.map(({ 0: tag, 1: level, index: start, indices }) => ({
      start,
      end: start + tag.length,
      level: Number(level),
      text: page.slice(...(indices?.[2] ?? [])).replace(/\s+/g, " "),
    })),
  ].sort((a, b) => a.start - b.start);
  const slug = pageSlugger();
  const sections = headings.map(({ text, level, end }, index) => {
    const title = headingTitle(text);
    return { title, anchor: slug(title), level, text: page.slice(end, headings[index + 1]?.start).trim() };
  });
  return { opening: page.slice(0, headings[0]?.start).trim(), sections };
}
