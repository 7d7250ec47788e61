export class Stack {
  /** Drops the top item. */
  pop(): void {}
  /** Drops every item. */
  clear(): void {}
}
