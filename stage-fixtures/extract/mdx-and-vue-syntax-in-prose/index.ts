/** Turns Set<Tag> into {count} rows when n <5, using `{{ row.id }}`. */
export function tally(): void {}
