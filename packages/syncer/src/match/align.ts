/** One way to recognise an item in two versions. */
export interface Clue<T> {
  /** Items that share a key may be the same item. */
  keys(item: T): readonly string[];
  /** The key is the item's identity. Any other clue counts only when it fits one item on each side. */
  certain?: true;
  /** A further condition on a pair. */
  accepts?(before: T, after: T): boolean;
}

/** An item as a person left it, and as it was when they got it. */
export interface Pair<T> {
  base: T | undefined;
  edited: T;
}

/** All that is known of an item that the source has now. */
export interface Versions<T> {
  fresh: T;
  /** The item at the last sync. */
  previous: T | undefined;
  /** The copy to merge into, and its base: the live one or, failing that, one back from the orphans. */
  edited: T | undefined;
  base: T | undefined;
  returned: boolean;
  /** `returned` says that `edited` is from the orphans. Extra copies are orphaned parts of the item, and duplicates. */
  extraCopies: Pair<T>[];
}

export interface Lists<T> {
  fresh: readonly T[];
  base: readonly T[];
  edited: readonly T[];
  extraCopies: readonly Pair<T>[];
}

export interface Alignment<T> {
  /** In the order of `fresh`. */
  versions: Versions<T>[];
  /** Edited items and extra copies that the source does not have. */
  strays: Pair<T>[];
  baseOf: Map<T, T>;
}

/** Pairs items off, clue by clue. Each is used once, and an ambiguous clue pairs nothing. */
export function pairUp<T>(before: readonly T[], after: readonly T[], clues: readonly Clue<T>[]): Map<T, T> {
  const pairs = new Map<T, T>();
  const left = new Set(before);
  const right = new Set(after);
  for (const clue of clues) {
    if (left.size === 0 || right.size === 0) break;
    const leftIndex = indexBy(left, clue);
    const rightIndex = indexBy(right, clue);
    const found: [T, T][] = [];
    for (const item of left) {
      const rivals = lookUp(rightIndex, clue, item, (other) => right.has(other) && fits(clue, item, other));
      const [match] = rivals;
      if (match === undefined) continue;
      if (clue.certain) right.delete(match);
      else if (
        rivals.length > 1 ||
        lookUp(leftIndex, clue, match, (other) => fits(clue, other, match)).length > 1
      ) {
        continue;
      }
      found.push([item, match]);
    }
    for (const [item, match] of found) {
      pairs.set(item, match);
      left.delete(item);
      right.delete(match);
    }
  }
  return pairs;
}

/**
 * Finds each fresh item's earlier versions. An extra copy is never followed through a rename: only the certain
 * clues apply to it.
 * @param newClues - Recognises an item that the base lacks, but that both other sides have.
 * @param editedClues - Recognises an edited item in the base.
 */
export function align<T>(
  lists: Lists<T>,
  clues: readonly Clue<T>[],
  newClues = clues,
  editedClues = clues,
): Alignment<T> {
  const freshOf = pairUp(lists.base, lists.fresh, clues);
  const baseOf = pairUp(lists.edited, lists.base, editedClues);
  const byFresh = new Map<T, Versions<T>>();
  for (const fresh of lists.fresh) {
    byFresh.set(fresh, {
      fresh,
      previous: undefined,
      edited: undefined,
      base: undefined,
      returned: false,
      extraCopies: [],
    });
  }
  const versionsOf = (fresh: T | undefined): Versions<T> | undefined => fresh && byFresh.get(fresh);
  for (const [base, fresh] of freshOf) Object.assign(versionsOf(fresh) ?? {}, { base, previous: base });

  const loose: T[] = [];
  for (const edited of lists.edited) {
    const base = baseOf.get(edited);
    const versions = base && versionsOf(freshOf.get(base));
    if (versions) versions.edited = edited;
    else loose.push(edited);
  }
  const vacant = lists.fresh.filter((fresh) => !byFresh.get(fresh)?.edited);
  const unpaired = loose.filter((edited) => !baseOf.has(edited));
  const direct = pairUp(unpaired, vacant, newClues);
  for (const [edited, fresh] of direct) Object.assign(versionsOf(fresh) ?? {}, { edited });

  const versions = [...byFresh.values()];
  const rest = loose
    .filter((edited) => !direct.has(edited))
    .map((edited) => ({ base: baseOf.get(edited), edited }));
  const duplicates = rest.filter(({ base }) => base === undefined);
  const strays = attachExtraCopies(versions, [...lists.extraCopies, ...duplicates], newClues);
  return { versions, strays: [...rest.filter(({ base }) => base !== undefined), ...strays], baseOf };
}

/** The children of each version of an item, ready to align. */
export function childLists<P, T>(
  parent: Versions<P>,
  childrenOf: (parent: P) => readonly T[],
  clues: readonly Clue<T>[],
): Lists<T> {
  const of = (node: P | undefined): readonly T[] => (node === undefined ? [] : childrenOf(node));
  return {
    fresh: of(parent.fresh),
    base: of(parent.base),
    edited: of(parent.edited),
    extraCopies: parent.extraCopies.flatMap(({ base, edited }) => pairsOf(of(edited), of(base), clues)),
  };
}

export function pairsOf<T>(edited: readonly T[], base: readonly T[], clues: readonly Clue<T>[]): Pair<T>[] {
  const baseOf = pairUp(edited, base, clues);
  return edited.map((item) => ({ edited: item, base: baseOf.get(item) }));
}

/** Gives each extra copy to its item, under its last or its present name, and returns those that have none. */
function attachExtraCopies<T>(
  versions: Versions<T>[],
  extraCopies: Pair<T>[],
  clues: readonly Clue<T>[],
): Pair<T>[] {
  if (extraCopies.length === 0) return [];
  const keysOf = (item: T | undefined): string[] =>
    item === undefined
      ? []
      : clues.flatMap((clue, rank) => (clue.certain ? clue.keys(item).map((key) => `${rank} ${key}`) : []));
  const owners = new Map<string, Versions<T>>();
  for (const side of ["previous", "fresh"] as const) {
    for (const item of versions)
      for (const key of keysOf(item[side])) if (!owners.has(key)) owners.set(key, item);
  }
  const strays: Pair<T>[] = [];
  for (const copy of extraCopies) {
    const owner = owners.get(keysOf(copy.edited).find((key) => owners.has(key)) ?? "");
    if (owner) owner.extraCopies.push({ edited: copy.edited, base: copy.base ?? owner.base });
    else strays.push(copy);
  }
  for (const item of versions) {
    const latest = item.edited === undefined ? item.extraCopies.pop() : undefined;
    if (latest) Object.assign(item, latest, { returned: true });
  }
  return strays;
}

function indexBy<T>(items: Iterable<T>, clue: Clue<T>): Map<string, T[]> {
  const index = new Map<string, T[]>();
  for (const item of items) {
    for (const key of clue.keys(item)) {
      const sharers = index.get(key);
      if (sharers) sharers.push(item);
      else index.set(key, [item]);
    }
  }
  return index;
}

/** Up to two items that share a key with `item`: enough to tell one from many. */
function lookUp<T>(index: Map<string, T[]>, clue: Clue<T>, item: T, passes: (other: T) => boolean): T[] {
  const found = new Set<T>();
  for (const key of clue.keys(item)) {
    for (const other of index.get(key) ?? []) {
      if (passes(other) && found.add(other).size > 1) return [...found];
    }
  }
  return [...found];
}

function fits<T>(clue: Clue<T>, before: T, after: T): boolean {
  return clue.accepts?.(before, after) ?? true;
}
