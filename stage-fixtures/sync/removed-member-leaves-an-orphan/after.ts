export class Stack {
  /** How many items there are. */
  size = 0;
}
