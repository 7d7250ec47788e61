import { type Content, element, table } from "html-elements";
import { StoryError } from "./error.ts";
import { type Line, splitAtBars, wordsOf } from "./lines.ts";

export function buildTable(lines: readonly Line[]): Content {
  const marked = (...words: string[]): Line[] => lines.filter(({ word }) => words.includes(word));
  return table(marked("|*", "|+", "|-").map(cellsOf), {
    id: onlyText(marked("|#"), "id"),
    class: marked("||").flatMap(wordsOf),
    caption: onlyText(marked("|!"), "caption"),
    head: marked("|^").map(cellsOf),
    foot: marked("|=").map(cellsOf),
  });
}

function cellsOf({ word, rest }: Line): Content[] {
  return splitAtBars(rest).map((text, index) => {
    if (word === "|*") return element("th", text, { scope: "col" });
    return index === 0 && (word === "|+" || word === "|=") ? element("th", text, { scope: "row" }) : text;
  });
}

function onlyText([first, second]: readonly Line[], part: string): string | undefined {
  if (second)
    throw new StoryError(`a table has one ${part}. Leave a blank line between two tables.`, second.number);
  return first?.rest.trim();
}
