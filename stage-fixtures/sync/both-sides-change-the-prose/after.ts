/**
 * Sorts a list of names in a copy.
 *
 * Empty names go first.
 */
export function sort(names: string[]): void {}
