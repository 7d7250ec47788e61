import { expect, test } from "vitest";
import {
  byName,
  descriptionsOf,
  entriesOf,
  fieldsOf,
  publishedEntriesOf,
  textsOf,
} from "../project.testing.ts";

test("every kind of member, and no private one", () => {
  const { Box, Callable } = entriesOf(`
    export abstract class Box<T> {
      /** @param value - what it holds */
      constructor(readonly value: T, private secret: 1) {}
      static count = 0;
      protected abstract weigh?(): number;
      get size() { return 1; }
      set size(size) {}
      'a-b'?: T;
      *[Symbol.iterator]() { yield 1; }
      onOpen = (lid: string) => {};
      #hidden = 1;
      /** @internal */ inner = 1;
    }
    export interface Callable { (a: 1): 2; new (b: 3): Callable; readonly [key: string]: 4 }`);
  expect(textsOf(Box, ...Box.members)).toEqual([
    "abstract class Box<T>",
    "constructor(value: T, secret: 1)",
    "readonly value: T",
    "static count: number",
    "protected abstract weigh?(): number",
    "get size(): number\nset size(size: number)",
    '"a-b"?: T',
    "[Symbol.iterator](): Generator<number, void, unknown>",
    "onOpen: (lid: string) => void",
  ]);
  expect(descriptionsOf(byName(Box.members).value)).toEqual(["what it holds"]);
  expect(Callable.members.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
    "call ",
    "construct ",
    "index string",
  ]);
});

test("an heir names its base once, and readers get the base's members with the heir's type arguments", () => {
  const source = `
    export class Base<T, U = T[]> { /** Maps. @param f - how */ map<A>(f: (item: T) => A): U; static make(): void {} }
    export class Middle<M> extends Base<M | null> {}
    export class Heir<A> extends Middle<A> {}`;
  expect(entriesOf(source).Heir).toMatchObject({ members: [], membersFrom: "Middle<A>" });
  const [map, make] = publishedEntriesOf(source).Heir.members;
  expect(textsOf(map, make)).toEqual([
    "map<A1>(f: (item: A | null) => A1): (A | null)[]",
    "static make(): void",
  ]);
  expect([map.inherited, make.inherited]).toEqual([{ from: "Base" }, { from: "Base" }]);
  expect(descriptionsOf(map)).toEqual(["Maps."]);
  expect(fieldsOf(map).slice(0, 2)).toEqual(["typeParam A1", "param f: (item: A | null) => A1 - how"]);
});

test("a base that is not exported has an entry, which is the one home of its comments", () => {
  const source = `
    interface Secret { /** The id. */ id: number }
    export interface Other extends Partial<Secret> {}
    export interface Far extends Near {}
    export interface Near extends Secret {}`;
  const { Secret, ...heirs } = entriesOf(source);
  expect([Secret.notExported, Secret.exports, descriptionsOf(Secret.members[0])]).toEqual([
    true,
    [],
    ["The id."],
  ]);
  expect(Object.values(heirs).map(({ membersFrom, members }) => [membersFrom, members])).toEqual([
    ["Partial<Secret>", []],
    ["Near", []],
    ["Secret", []],
  ]);
  const published = Object.values(publishedEntriesOf(source));
  expect(
    published.map(({ members: [id] }) => [id.inherited.from, ...descriptionsOf(id), ...textsOf(id)]),
  ).toEqual([
    ["Secret", "The id.", "id?: number"],
    ["Secret", "The id.", "id: number"],
    ["Secret", "The id.", "id: number"],
  ]);
});

test("a private member covers the one that it overrides", () => {
  const { Closed } = publishedEntriesOf(`
    export class Open { constructor(n: 1) {} a = 1; b = 2 }
    export class Closed extends Open { private constructor() { super(1) } /** @internal */ b = 3 }`);
  expect(Closed.members.map(({ name }) => name)).toEqual(["a"]);
});

test("mixins pass on their members, and the standard library does not", () => {
  const { Failure } = entriesOf(`
    const Timed = <B extends new (...args: any[]) => {}>(base: B) => class extends base { /** When. */ at = 0 };
    export class Failure extends Timed(Error) {}`);
  expect(textsOf(Failure, ...Failure.members)).toEqual(["class Failure extends Timed(Error)", "at: number"]);
  expect(descriptionsOf(Failure.members[0])).toEqual(["When."]);
});

test("a member without a comment has that of the one it overrides or implements", () => {
  const { Dog } = entriesOf(`
    export interface Named { /** Its name. */ name: string }
    export class Animal { /** Eats. @param food - what @since 1.0.0 */ eat(food: string) {} /** Runs. */ run() {} }
    export class Dog extends Animal implements Named {
      name = "Rex";
      override eat(food: string) {}
      /** {@inheritDoc} Fast. */ override run() {}
    }`);
  expect(Dog.members.flatMap(descriptionsOf)).toEqual(["Its name.", "Eats.", "Runs.\n\nFast."]);
  expect(fieldsOf(Dog.members[1])).toEqual(["param food: string - what", "return: void"]);
});

test("inherited overloads have the heir's types", () => {
  const { Direct, Picked } = publishedEntriesOf(`
    export interface Base<T> { same(a: 1): 1; same(a: 2): 2; own(a: 1): T; own(a: 2): T }
    export interface Direct extends Base<string> {}
    export interface Picked extends Pick<Base<string>, "own"> {}`);
  expect(textsOf(Direct.members[1])).toEqual(["own(a: 1): string", "own(a: 2): string"]);
  expect(textsOf(...Picked.members)).toEqual(textsOf(Direct.members[1]));
});

test("call signatures add to those of a base", () => {
  const { Both } = entriesOf(
    "interface One<T> { /** One. */ (a: T): 1 } export interface Both extends One<1> { (a: 2): 2 }",
  );
  expect([...textsOf(...Both.members), ...descriptionsOf(Both.members[0])]).toEqual([
    "(a: 2): 2",
    "(a: 1): 1",
    "",
    "One.",
  ]);
});

test("merged declarations are one entry, and classes that extend each other end", () => {
  const { Thing, A } = publishedEntriesOf(`
    /** First. */ export class Thing { a = 1 }
    /** Second. */ export interface Thing { b: 2 }
    export class A extends B { a = 1 }
    export class B extends A { b = 1 }`);
  expect([Thing.kind, ...descriptionsOf(Thing), ...textsOf(...Thing.members)]).toEqual([
    "class",
    "First.\n\nSecond.",
    "a: number",
    "b: 2",
  ]);
  expect(A.members.map((member) => [member.name, member.inherited?.from, ...textsOf(member)])).toEqual([
    ["a", undefined, "a: number"],
    ["b", "B", "b: number"],
  ]);
});
