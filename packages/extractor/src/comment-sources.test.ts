// Where a declaration's prose comes from, when that is not simply the comment above it.
import { expect, test } from "vitest";
import { byName, descriptionsOf, entriesOf, extractFrom, fieldsOf } from "./project.testing.ts";

const REACT = {
  "node_modules/react/index.d.ts": `
    export interface FC<P> { (props: P): null }
    export interface Exotic<P> { (props: P & { /** Of React. */ key?: string }): null }
    export function memo<P>(component: (props: P) => null): Exotic<P>;
    export function forwardRef<T, P>(render: (props: P, ref: T) => null): Exotic<P>;
    export interface Thing { size: number }`,
};

test("an escaped terminator is a terminator, in prose and in code", () => {
  const { files } = entriesOf(
    '/** Matches `**\\/*.ts`.\n * @default "a/**\\/b" */\nexport let files: string;',
  );
  expect(descriptionsOf(files)).toEqual(["Matches `**/*.ts`."]);
  expect(fieldsOf(files)).toEqual(['default - `"a/**/b"`']);
});

test("a comment may follow decorators, and can hide from there", () => {
  const { Clock } = entriesOf(`declare const logged: any;
    export class Clock {
      @logged /** Ticks. */ tick() {}
      /** Stops. */ @logged() @logged stop() {}
      @logged
      /** @internal */
      wind() {}
    }`);
  expect(Clock.members.map((member) => [member.name, ...descriptionsOf(member)])).toEqual([
    ["tick", "Ticks."],
    ["stop", "Stops."],
  ]);
});

test("a field that is described twice in the same words is described once, and other words are all kept", () => {
  const { mail } = entriesOf(`/**
     * @param options.host The host. By default, a random one.
     * @param options.port The port.
     */
    export function mail(options: { /** The host. */ host: string; /** Above 1023. */ port: number }) {}`);
  expect(fieldsOf(mail).slice(1, 3)).toEqual([
    "param options.host: string - The host. By default, a random one.",
    "param options.port: number - The port.\n\nAbove 1023.",
  ]);
});

test("an override with tags alone has its base's prose, through other such overrides and renamed parameters", () => {
  const { Sub, Leaf } = entriesOf(`export class Base {
      /** Counts.
       * @param from The start.
       * @param to The end. */
      count(from: number, to: number) {}
      /** Drops.
       * @param id The id. */
      drop(id: number) {}
      /** Old. */
      own() {}
    }
    export class Sub extends Base {
      /** @param to The last. @since 2.0.0 */
      count(from: number, to: number) {}
      drop(_id: number) {}
      /** New. */
      own() {}
    }
    export class Leaf extends Sub { /** @override */ count(from: number, to: number) {} }`);
  const { count, drop, own } = byName(Sub.members);
  expect([count, drop, own, Leaf.members[0]].flatMap(descriptionsOf)).toEqual([
    "Counts.",
    "Drops.",
    "New.",
    "Counts.",
  ]);
  expect(fieldsOf(count)).toEqual([
    "param from: number - The start.",
    "param to: number - The last.",
    "return: void",
    "since - 2.0.0",
  ]);
  expect(fieldsOf(drop)[0]).toBe("param _id: number - The id.");
});

test("fields keep their comments through a generic alias and a wrapper", () => {
  const { a, b } = entriesOf(`type Handler<T> = (input: T) => void;
    declare function wrap<A extends unknown[], R>(f: (...a: A) => R): (...a: A) => R;
    export const a: Handler<{ /** A count. */ n: number }> = () => {};
    export const b = wrap((first: 1, o: { /** Rows. */ rows: { /** A key. */ "a.b": 1 }[] }) => 1);`);
  expect(fieldsOf(a)[1]).toBe("param input.n: number - A count.");
  expect(fieldsOf(b).slice(2, 4)).toEqual([
    'param o.rows: { "a.b": 1 }[] - Rows.',
    'param o.rows."a.b": 1 - A key.',
  ]);
});

test("a returned shorthand has the comment of its value, unless it has its own", () => {
  const { use } = entriesOf(`/** The start. */ const start = 0;
    /** @internal */ const secret = 0;
    export async function use() {
      /** Adds to it. */
      function bump() {}
      return { bump, from: start, /** Its own. */ start, secret };
    }`);
  expect(fieldsOf(use).slice(1)).toEqual([
    "field return.bump: () => void - Adds to it.",
    "field return.from: number - The start.",
    "field return.start: number - Its own.",
    "field return.secret: number",
  ]);
});

test("a component keeps its comment, its props' comments and their defaults", () => {
  const { pages, warnings } = extractFrom({
    ...REACT,
    "src/index.ts": `import { type FC, forwardRef, memo } from "react";
      /** Shows a level. */
      function Inner({ level = 1 }: { /** From 0 to 1. */ level?: number }) { return null; }
      export const Gauge = memo(Inner);
      export const Dial: FC<{ /** The angle. */ angle?: number }> = ({ angle = 90 }) => null;
      /** @param ref The element. */
      export const Pin = forwardRef<1, { /** The size. */ size?: number }>(({ size = 2 }, ref) => null);`,
  });
  const { Gauge, Dial, Pin } = byName(pages[0].entries);
  expect(descriptionsOf(Gauge)).toEqual(["Shows a level."]);
  expect(fieldsOf(Gauge).slice(1, 3)).toEqual([
    "param props.level?: number = 1 - From 0 to 1.",
    "param props.key?: string",
  ]);
  expect(fieldsOf(Dial)[1]).toBe("param props.angle?: number = 90 - The angle.");
  expect(fieldsOf(Pin)[1]).toBe("param props.size?: number = 2 - The size.");
  expect(warnings).toEqual([]);
});

test("any other wrapper may change the meaning, so it takes no comment", () => {
  const { isOdd } = entriesOf(`declare function not(f: (n: number) => boolean): (n: number) => boolean;
    /** Whether it is even. */ const isEven = (n: number) => n % 2 === 0;
    export const isOdd = not(isEven);`);
  expect(descriptionsOf(isOdd)).toEqual([""]);
});

test("a @param may describe a field of one variant of a union", () => {
  const { pages, warnings } =
    extractFrom(`type Gate = { key: string; done?: () => void } | { code: 1; done?: () => void };
    /**
     * @param options.key The key.
     * @param options.done Called last.
     * @param options.none Nothing.
     */
    export const gate = (options: Gate | number): void => {};`);
  expect(fieldsOf(pages[0].entries[1]).slice(1, 3)).toEqual([
    "param options.key: string - The key.",
    "param options.done?: () => void - Called last.",
  ]);
  expect(warnings.map(({ message }) => /`(.*?)`/.exec(message)[1])).toEqual(["options.none"]);
});

test("a link to a dependency's name says whose it is, and @inheritDoc may name the package", () => {
  const { erase, make } = entriesOf({
    ...REACT,
    "src/index.ts": `import type { Thing } from "react";
      export class Pen { /** Erases. */ erase() {} }
      /** {@inheritDoc lib#Pen.erase} */
      export function erase() {}
      /** A {@link Thing}, {@link Thing.size its size}, a {@link Pen} and a {@link Typo}. */
      export function make() {}`,
  });
  expect([erase, make].flatMap(descriptionsOf)).toEqual([
    "Erases.",
    "A {@link react!Thing}, {@link react!Thing.size its size}, a {@link Pen} and a {@link Typo}.",
  ]);
});

test("a component's file gets a warning, unless it has a declaration file", () => {
  const { warnings } = extractFrom({
    "src/shim.d.ts": 'declare module "*.svelte" { const component: object; export default component; }',
    "src/Typed.svelte.d.ts": "export default function Typed(): void;",
    "src/index.ts": `/// <reference path="./shim.d.ts" />
      export { default as Plain } from "./Plain.svelte";
      export { default as Typed } from "./Typed.svelte";`,
  });
  expect(warnings).toMatchObject([
    { rule: "unresolved-export", line: 2, message: expect.stringContaining("`Plain` is not documented") },
    { rule: "unresolved-import", line: 2, message: expect.stringContaining("is not read") },
  ]);
});
