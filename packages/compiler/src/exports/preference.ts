import { compareText, lastName, type PublicName } from "@podstage/model";

/**
 * Sorts the names of one thing: named before default, the declared name before an alias, shallow before deep, and the
 * main entry point first. The order of the source plays no part.
 */
export function byPreference<T>(items: readonly T[], nameOf: (item: T) => PublicName, declared: string): T[] {
  const keyed = items.map((item) => {
    const { from, name } = nameOf(item);
    const parts = name.split(".");
    const ranks = [
      parts.includes("default"),
      parts.at(-1) !== lastName(declared),
      !`.${name}`.endsWith(`.${declared}`),
      parts.length,
      from.split("/").length,
    ];
    return { item, key: [String.fromCharCode(...ranks.map(Number)), from, name].join("\0") };
  });
  return keyed.sort((a, b) => compareText(a.key, b.key)).map(({ item }) => item);
}
