import type { GlobalAttributes } from "./attributes.ts";
import { type Content, Element, element, isElement } from "./nodes.ts";

/** The options of {@link list}. */
export interface ListOptions extends GlobalAttributes {
  /**
   * Whether the items are numbered.
   * @default false
   */
  ordered?: boolean;
  /** The first item's number. */
  start?: number;
}

/** A table's row: its cells, or a `tr` element. */
export type Row = readonly Content[] | Element;

/** The options of {@link table}. */
export interface TableOptions extends GlobalAttributes {
  /** The table's title. */
  caption?: Content;
  /** The rows above the body. */
  head?: readonly Row[];
  /** The rows below the body. */
  foot?: readonly Row[];
  /**
   * Whether each row of the body and the foot starts with a header cell.
   * @default false
   */
  rowHeaders?: boolean;
}

/**
 * Builds a list.
 * @param items - The content of each item.
 * @param options - The kind of list, and its attributes.
 * @returns A `ul` or `ol` element.
 */
export function list(items: readonly Content[], options: ListOptions = {}): Element {
  const { ordered = options.start !== undefined, start, ...attributes } = options;
  const children = items.map((item) => (isElement(item, "li") ? item : element("li", item)));
  return ordered ? element("ol", children, { ...attributes, start }) : element("ul", children, attributes);
}

/**
 * Builds a list of terms and their definitions.
 * @param entries - Each term, then its definitions.
 * @param attributes - Its attributes.
 * @returns A `dl` element.
 */
export function definitionList(
  entries: Iterable<readonly [term: Content, ...definitions: Content[]]>,
  attributes: GlobalAttributes = {},
): Element {
  const children = [...entries].map(([term, ...definitions]) => [
    element("dt", term),
    definitions.map((definition) => element("dd", definition)),
  ]);
  return element("dl", children, { ...attributes });
}

/**
 * Builds a table.
 * @param rows - The rows of its body.
 * @param options - Its other parts, and its attributes.
 * @returns A `table` element.
 */
export function table(rows: readonly Row[], options: TableOptions = {}): Element {
  const { caption, head = [], foot = [], rowHeaders = false, ...attributes } = options;
  const headCell = (cell: Content): Element => element("th", cell, { scope: "col" });
  const bodyCell = (cell: Content, index: number): Element =>
    rowHeaders && index === 0 ? element("th", cell, { scope: "row" }) : element("td", cell);
  const children = [
    caption !== undefined && element("caption", caption),
    section("thead", head, headCell),
    section("tbody", rows, bodyCell),
    section("tfoot", foot, bodyCell),
  ];
  return element("table", children, attributes);
}

function section(
  name: string,
  rows: readonly Row[],
  wrap: (cell: Content, index: number) => Element,
): Content {
  const cellOf = (cell: Content, index: number): Element =>
    isElement(cell, "td", "th") ? cell : wrap(cell, index);
  const rowOf = (row: Row): Element => (row instanceof Element ? row : element("tr", row.map(cellOf)));
  return rows.length > 0 && element(name, rows.map(rowOf));
}
