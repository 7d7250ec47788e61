import { type Content, list } from "html-elements";
import { StoryError } from "./error.ts";
import { type Line, wordsOf } from "./lines.ts";

interface Draft {
  mark: string;
  start?: number;
  classes: string[];
  items: Item[];
}

interface Item {
  text: string;
  lists: Draft[];
}

const MAX_DEPTH = 20;

/** Neighbouring list lines. They make more than one list where the outermost mark changes. */
export function buildLists(lines: readonly Line[]): Content[] {
  const outermost: Draft[] = [];
  for (const line of lines) {
    const [, marks = "", suffix = ""] = /^([*#]+)(.*)$/.exec(line.word) ?? [];
    if (marks.length > MAX_DEPTH) throw new StoryError(`lists nest ${MAX_DEPTH} deep at most.`, line.number);
    let siblings = outermost;
    for (const mark of marks.slice(0, -1)) siblings = lastItem(lastList(siblings, mark)).lists;

    const mark = marks.slice(-1);
    const start = /^\d/.test(suffix) ? Number(suffix) : undefined;
    const last = siblings.at(-1);
    // A number that does not go on from the item before starts a list of its own.
    if (start !== undefined && last?.items.length && start !== (last.start ?? 1) + last.items.length)
      siblings.push({ mark, classes: [], items: [] });
    const draft = lastList(siblings, mark);
    if (suffix === "|") draft.classes.push(...wordsOf(line));
    else {
      if (draft.items.length === 0) draft.start = start;
      draft.items.push({ text: line.rest.trim(), lists: [] });
    }
  }
  return outermost.map(buildList);
}

/** The last list if it has this mark, or else a new one. */
function lastList(siblings: Draft[], mark: string): Draft {
  const last = siblings.at(-1);
  if (last?.mark === mark) return last;
  const draft = { mark, classes: [], items: [] };
  siblings.push(draft);
  return draft;
}

/** A nested list with no item before it stands in an empty one. */
function lastItem({ items }: Draft): Item {
  const item = items.at(-1) ?? { text: "", lists: [] };
  if (items.length === 0) items.push(item);
  return item;
}

function buildList({ mark, start, classes, items }: Draft): Content {
  const contents = items.map(({ text, lists }) => [text !== "" && text, lists.map(buildList)]);
  return list(contents, { ordered: mark === "#", start, class: classes });
}
