/** Plain values in the order that they first come, each once. */
export function distinctValues<Value>(values: readonly Value[]): Value[] {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}
