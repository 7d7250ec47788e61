// An inherited member has its prose, and often its signature, at its origin. When the origin is hidden, the heir needs them itself.

import { type Entry, inheritProse, isHidden, memberKey, type Page, remember } from "@podstage/model";

interface Holder {
  entry: Entry;
  hidden: boolean;
}

export function isHiddenPage(page: Page): boolean {
  return page.doc.fields.some(({ tag }) => tag === "hidden");
}

/** Whether the page hides anything. */
export function hidesSomething(page: Page): boolean {
  return isHiddenPage(page) || page.entries.some((entry) => isHidden(entry) || entry.members.some(isHidden));
}

/** Pages in which the heirs of a hidden type hold its members in full, and a member that is hidden at its origin is gone. */
export function withoutHiddenOrigins(pages: readonly Page[]): Page[] {
  const holders = new Map<string, Holder[]>();
  for (const page of pages) {
    for (const entry of page.entries.filter(({ members }) => members.length > 0)) {
      const holder = { entry, hidden: isHiddenPage(page) || isHidden(entry) };
      for (const name of new Set([entry.name, ...entry.exports.map((each) => each.name)]))
        remember(holders, name, () => []).push(holder);
    }
  }
  const settle = (member: Entry): Entry[] => {
    const { inherited } = member;
    const origins = (inherited ? (holders.get(inherited.see ?? inherited.from) ?? []) : []).flatMap(
      ({ entry, hidden }) => {
        const origin = entry.members.find(
          (other) => other !== member && other.name === member.name && memberKey(other) === memberKey(member),
        );
        return origin ? [{ origin, isGone: isHidden(origin), hidden }] : [];
      },
    );
    const [first] = origins;
    if (!first || origins.some(({ isGone, hidden }) => !isGone && !hidden)) return [member];
    return first.isGone ? [] : [inheritProse(member, first.origin)];
  };
  return pages.map((page) => ({
    ...page,
    entries: page.entries.map((entry) => {
      const members = entry.members.flatMap(settle);
      const isSame =
        members.length === entry.members.length &&
        members.every((member, index) => member === entry.members[index]);
      return isSame ? entry : { ...entry, members };
    }),
  }));
}
