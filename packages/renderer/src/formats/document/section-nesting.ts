import { pageSlugger } from "@podstage/markdown";
import { type Heading, oneLine, type Printer, visible } from "./printer.ts";

/** The sections of a page while it is written. It turns the levels of headings into nesting. */
export class SectionNesting {
  /** The headings so far, by anchor. */
  readonly headings = new Map<string, Heading>();
  readonly #printer: Printer;
  readonly #open: { level: number; heading: Heading }[] = [];
  /** Gives the anchor of a heading in prose. */
  readonly slug = pageSlugger();

  constructor(printer: Printer) {
    this.#printer = printer;
  }

  /** Ends the sections of this level and below, and starts one. */
  start(level: number, inline: string, title: string, anchor = ""): string {
    const ends = this.end(level);
    const heading = {
      depth: this.#open.length + 1,
      title: oneLine(visible(title)),
      anchor: this.headings.has(anchor) ? "" : anchor,
    };
    if (heading.anchor !== "") this.headings.set(anchor, heading);
    this.#open.push({ level, heading });
    return ends + this.#printer.startSection(oneLine(inline), heading);
  }

  /** Ends the sections of this level and below, by default all. */
  end(level = Number.NEGATIVE_INFINITY): string {
    const kept = this.#open.findLastIndex((section) => section.level < level) + 1;
    return this.#open
      .splice(kept)
      .reverse()
      .map(({ heading }) => this.#printer.endSection(heading))
      .join("");
  }
}
