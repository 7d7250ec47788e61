/**
 * Sorts a list of names in place.
 *
 * Empty names go last.
 */
export function sort(names: string[]): void {}
