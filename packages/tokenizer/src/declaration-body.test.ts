import { expect, test } from "vitest";
import { bodyFinder } from "./declaration-body.ts";

const find = bodyFinder(`
export function cut(a: 1): void;
/** function cut() { no } */
export function cut<T = {}>(a: { b: T }, c = 2): { d: 1 } { return split(a); }
export const LIMIT = 10
export const twice = <A, B>(x: A): number => x * 2;
export const block = async (x) => { await x; };
export class Box<A, B> extends Base<A> implements One, Two { size = 3; open(): void; put(x: 1) { this.size = x; }
  get heat(): number { return 1 }
}
export enum Unit { Inch = "in", Foot = "ft" }
export const tools = { saw(x) { return -x; } };
`);

test.each([
  ["cut", undefined, "return split ( a )"],
  ["LIMIT", undefined, "10"],
  ["twice", undefined, "x * 2"],
  ["block", undefined, "await x"],
  ["size", "Box", "3"],
  ["open", "Box", ""],
  ["put", "Box", "this . size = x"],
  ["heat", "Box", "return 1"],
  ["Inch", "Unit", '"in"'],
  ["saw", "tools", "return - x"],
  ["split", undefined, undefined],
  ["x", "Box", undefined],
])("the body of %s in %s", (name, owner, body) => {
  expect(find(name, owner)?.join(" ")).toBe(body);
});
