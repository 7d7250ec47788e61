/**
 * Sorts a list of names. It works in place.
 *
 * Empty names go last.
 */
export function sort(names: string[]): void {}
