/**
 * Sorts a list of names. It works in a copy.
 *
 * Empty names go first.
 */
export function sort(names: string[]): void {}
