// Turns each type that api.json shows into an assertion about the real one.
import { endOfBrackets, splitOutside } from "./brackets.ts";
import type { Imports } from "./imports.ts";
import type { Entry, Field, Reference, Signature } from "./published.ts";

export interface Assertion {
  about: string;
  /** The type parameters that are in scope. */
  typeParams: Pick<Field, "name" | "type">[];
  /** Statements that declare types. An error in them means that the fact cannot be expressed. */
  setUp: string;
  /** The first of each pair must be assignable to the second. There are none if the fact cannot be expressed. */
  pairs: [string, string][];
  /** Types that have to be `true` for the fact to be expressed. */
  conditions?: string[];
  /** It is about a type parameter itself, so no type may stand in for that. */
  isGenericOnly?: boolean;
  /** The names that it binds, and for a listed field the address of its member. */
  references: Reference[] | undefined;
  url?: string | undefined;
}

/** What the assertions may use. A promise stands for its value, and an array for its items. */
export const HELPERS = [
  "type Items$<T> = T extends null | undefined ? never : T extends PromiseLike<infer V> ? Items$<V> : T extends readonly (infer V)[] ? Items$<V> : T;",
  "type Holder$<T, K> = true extends Has$<T, K> ? NonNullable<T> : Items$<T>;",
  // An index signature has every name, and declares none.
  "type Keys$<T> = keyof { [K in keyof T as string extends K ? never : K]: 0 };",
  "type Has$<T, K> = T extends null | void ? never : T extends string | number | boolean ? false : K extends Keys$<T> ? true : false;",
  "type Field$<T, K> = T extends string | number | boolean ? never : K extends Keys$<T> & keyof T ? T[K] : never;",
  "type Optional$<T, K> = T extends string | number | boolean ? never : K extends Keys$<T> & keyof T ? (Pick<T, K> extends Required<Pick<T, K>> ? never : true) : never;",
  "type Made$<V, K> = K extends keyof V ? V : V extends abstract new (...args: any) => infer I ? (I extends { $props: infer P } ? P : I) : V;",
  "type Some$<T, U> = T extends U ? true : never;",
  "type IsAny$<T> = 0 extends 1 & T ? true : false;",
  "type Not$<T> = T extends true ? false : true;",
  `type Text$<T extends string | number> = \`\${T}\`;`,
];

const TYPES = ["class", "interface", "type", "enum"];

/** An entry, and how the assertions name it. */
interface Owner {
  entry: Entry;
  real: string;
  label: string;
  bind: (code: string, references?: readonly Reference[]) => string;
}

/**
 * @param real - The entry's name in the file of assertions.
 * @param assumed - What names mean where api.json does not say, as that of 0.2.0 does not.
 */
export function assertionsOf(
  entry: Entry,
  real: string,
  label: string,
  imports: Imports,
  assumed: readonly Reference[],
): Assertion[] {
  const bind: Owner["bind"] = (code, references = assumed) =>
    imports.bind(code.replace(/\s*\n\s*/g, " "), references);
  const owner = { entry, real, label, bind };
  return [entry, ...entry.members].flatMap((each) => [
    ...(each.signatures.length === 0 ? [] : each === entry ? ofEntry(owner) : [ofMember(owner, each)]),
    ...ofCalls(owner, each),
    ...[...each.signatures, ...(each.calls ?? [])].flatMap((signature, index) =>
      ofFields(owner, each, signature, index),
    ),
  ]);
}

function ofEntry(owner: Owner): Assertion[] {
  const { entry, real, label, bind } = owner;
  const { signatures, kind } = entry;
  const texts = signatures.map(({ text, references }) =>
    bind(text.replace(/^(?:abstract )?\w+ [^\s(<:]+/, ""), references),
  );
  const head = { about: label, typeParams: typeParamsOf(owner), references: referencesOf(entry) };
  const [text = ""] = texts;
  const rest = text.slice(endOfBrackets(text));
  if (kind === "function") {
    const setUp = `interface Shown$ { ${texts.join("; ")} } type Real$ = typeof ${real};`;
    return [
      {
        ...head,
        setUp,
        pairs: [
          ["Real$", "Shown$"],
          ["Shown$ & Pick<Real$, keyof Real$>", "Real$"],
          ...parameterPairs(texts),
        ],
      },
    ];
  }
  if (kind === "enum" || kind === "namespace") return [];
  if (kind !== "class" && kind !== "interface") {
    const setUp = `type Shown$ = ${rest.replace(/^\s*[:=]/, "")}; type Real$ = ${selfOf(owner)};`;
    return [{ ...head, setUp, pairs: bothWays("Shown$", "Real$") }];
  }
  const bases = rest.replace(/^ (?:extends|implements) /, "").replace(" implements ", ", ");
  const setUp = `type Bases$ = [${bases}]; type Real$ = ${selfOf(owner)};`;
  const count = bases === "" ? 0 : splitOutside(bases).length;
  const pairs = Array.from({ length: count }, (_, index): [string, string] => ["Real$", `Bases$[${index}]`]);
  return [{ ...head, setUp, pairs: [["Real$", "unknown"], ...pairs] }];
}

function ofMember(owner: Owner, member: Entry): Assertion {
  const { entry, real, label, bind } = owner;
  const { kind, name, signatures } = member;
  const typeParams = member.static ? [] : typeParamsOf(owner);
  const head = { about: `${label} / ${name || kind}`, typeParams, references: referencesOf(member) };
  const texts = signatures.map(({ text, references }) =>
    withSelf(bind(text.replace(/\n(?=(?:static |abstract )*set )/, "; "), references)).replace(
      /(?<=^|; )(?:static |abstract )+/g,
      "",
    ),
  );
  const [text = ""] = texts;
  const self = `type Self$ = ${member.static ? `typeof ${real}` : selfOf(owner)};`;
  if (kind === "member" && entry.kind === "enum" && text.includes(" = "))
    return {
      ...head,
      setUp: `type Shown$ = ${text.slice(text.indexOf(" = ") + 3)}; type Real$ = typeof ${real}[${keyOf(name)}];`,
      pairs: bothWays("Text$<Shown$>", "Text$<Real$>"),
    };
  if (kind === "member" && entry.kind === "type")
    return { ...head, setUp: `${self} type Shown$ = ${text};`, pairs: [["Shown$", "Self$"]] };
  if (kind === "constructor" && entry.kind === "class" && !text.startsWith("protected")) {
    const last = texts.at(-1)?.replace("constructor", "") ?? "";
    const made = `typeof ${real}${argumentsOf(typeParams)}`;
    const setUp = `${self} type Shown$ = Parameters<${last.slice(endOfBrackets(last))} => void>; type Real$ = ConstructorParameters<${made}>;`;
    return { ...head, setUp, pairs: bothWays("Shown$", "Real$") };
  }
  if (kind === "call" || kind === "construct")
    return {
      ...head,
      setUp: `${self} interface Shown$ { ${texts.join("; ")} }`,
      pairs:
        entry.kind === "type" && (member.only || member.constraint || signatures.length > 1)
          ? []
          : [["Self$", "Shown$"]],
    };
  if ((kind !== "property" && kind !== "method") || text.startsWith("protected "))
    return { ...head, setUp: "", pairs: [] };
  const key = name.startsWith("[") ? `typeof ${/\[(.*?)\]/.exec(text)?.[1]}` : keyOf(name);
  const holder = TYPES.includes(entry.kind) ? "Self$" : `Made$<Self$, ${key}>`;
  const shown = `${self} interface Members$ { ${texts.join("; ")} } type Shown$ = Members$[${key}];`;
  if (entry.kind === "type") {
    const optional = /^(?:readonly )?(?:"[^"]*"|[^:(<])*\?[:(<]/.test(text);
    // In a union, `this` is another type in each variant.
    const pairs = texts.some((each) => each.includes("Self$"))
      ? []
      : fieldPairs("Self$", key, { ...member, optional });
    return { ...head, setUp: shown, pairs, conditions: ["Not$<IsAny$<Self$>>"] };
  }
  return {
    ...head,
    setUp: `${shown} type Real$ = ${holder}[${key}];`,
    pairs: [
      ...bothWays("Shown$", "Real$"),
      ...bothWays(`Pick<Members$, ${key}>`, `Pick<${holder}, ${key}>`).slice(0, 2),
      ...(kind === "method" ? parameterPairs(texts) : []),
    ],
  };
}

/** The call signatures that are shown under a property or a constant, of which each is that of some variant of its type. */
function ofCalls(owner: Owner, subject: Entry): Assertion[] {
  const { entry, real, label, bind } = owner;
  const { name, calls, signatures } = subject;
  if (!calls) return [];
  const isMember = subject !== entry;
  const texts = calls.map(({ text, references }) => withSelf(bind(text, references)));
  const self = `type Self$ = ${subject.static ? `typeof ${real}` : selfOf(owner)};`;
  const holder = TYPES.includes(entry.kind) ? "Self$" : `Made$<Self$, ${keyOf(name)}>`;
  const value = isMember ? `Field$<${holder}, ${keyOf(name)}>` : "Self$";
  const pairs = texts.map((_, index): [string, string] => ["true", `Some$<Real$, Shown$[${index}]>`]);
  if (texts.length === 1)
    pairs.push(...bothWays("Parameters<Shown$[0]>", "Parameters<Extract<Real$, Shown$[0]>>").slice(0, 2));
  const isSayable = !name.startsWith("[") && !signatures[0]?.text.startsWith("protected ");
  return [
    {
      about: `${label}${isMember ? ` / ${name}` : ""} calls`,
      typeParams: subject.static ? [] : typeParamsOf(owner),
      references: calls.flatMap(({ references = [] }) => references),
      setUp: `${self} type Shown$ = [${texts.map((text) => `{ ${text} }`).join(", ")}]; type Real$ = ${value};`,
      pairs: isSayable ? pairs : [],
    },
  ];
}

/** The fields of a signature's parameters and result. Their real types are taken from the signature, which is checked itself. */
function ofFields(owner: Owner, entry: Entry, signature: Signature, index: number): Assertion[] {
  const { params, returns, references } = signature;
  const own = (signature.typeParams ?? []).map(({ name, type }) => ({
    name,
    type: withSelf(owner.bind(type, references), selfOf(owner)),
  }));
  const outer = entry.static
    ? []
    : typeParamsOf(owner).filter(({ name }) => !own.some((each) => each.name === name));
  const isShadowed = !entry.static && outer.length < typeParamsOf(owner).length;
  const listed = [
    ...(signature.bags ?? []).flatMap(({ name, fields }) =>
      fields.map((field) => ({ root: name || "return", key: field.name, field })),
    ),
    ...(signature.fields ?? []).flatMap((field) => {
      const [, root = "", key = ""] = /^([^.]+)\.(.*)$/.exec(field.name) ?? [];
      const isOfCall = root === "return" || params.some(({ name }) => name === root);
      return isOfCall ? [{ root, key, field: { ...field, references } }] : [];
    }),
  ];
  return listed.map(({ root, key, field }) => {
    const whole = /^(?:await )?return$/.test(root)
      ? (returns?.type ?? "")
      : (params.find(({ name }) => name === root)?.type ?? "");
    const steps = (key.match(/"[^"]*"|[^.]+/g) ?? []).map(keyOf);
    const start = root === "await return" ? "Awaited<Whole$>" : "Whole$";
    const holder = steps.reduce(
      (type, step, at) =>
        at === steps.length - 1 ? `Holder$<${type}, ${step}>` : `Field$<Holder$<${type}, ${step}>, ${step}>`,
      start,
    );
    const isGeneric = [...outer, ...own].some(({ name }) => name === whole) && !field.constraint;
    const setUp = [
      `type Self$ = ${selfOf(owner)}; type Whole$ = ${withSelf(owner.bind(whole, references))}; type Owner$ = ${holder};`,
      `type Shown$ = ${withSelf(owner.bind(field.type, field.references), withSelf(whole) === whole ? "Owner$" : "Self$")};`,
    ].join(" ");
    return {
      about: `${owner.label}${entry === owner.entry ? "" : ` / ${entry.name || entry.kind}`} #${index + 1} ${root}.${key}`,
      typeParams: [...outer, ...own],
      setUp,
      // What is listed from deep inside a callback's type is no property of the value.
      conditions: isGeneric
        ? []
        : [
            "Not$<IsAny$<Owner$>>",
            ...(field.url ? [] : [`true extends Has$<Owner$, ${steps.at(-1)}> ? true : false`]),
          ],
      // A field with a default is optional in api.json, whatever its type says.
      pairs:
        key.includes("[") || isShadowed
          ? []
          : fieldPairs("Owner$", steps.at(-1) ?? "", {
              ...field,
              optional: field.url || field.default === undefined ? field.optional : undefined,
            }),
      isGenericOnly: isGeneric,
      references: field.url ? field.references : [],
      url: field.url,
    };
  });
}

/** A field's type, whether it may be left out, and whether every variant has it. A constraint only bounds the type. */
function fieldPairs(
  holder: string,
  key: string,
  { optional, only, constraint }: Pick<Field, "only" | "constraint"> & { optional: boolean | undefined },
): [string, string][] {
  const absent = optional === false ? "" : " | undefined";
  const [shown, real] = [`Shown$${absent}`, `Field$<${holder}, ${key}>${absent}`];
  if (constraint) return [[real, shown]];
  const isOptional = `[Optional$<${holder}, ${key}>] extends [never] ? false : true`;
  return [
    ...bothWays(shown, real),
    ...(optional === undefined ? [] : [[isOptional, String(optional)] as [string, string]]),
    only ? ["false", `Has$<${holder}, ${key}>`] : [`Has$<${holder}, ${key}>`, "true"],
  ];
}

/** `any` is assignable both ways to nearly everything, so it is asked about apart. */
function bothWays(a: string, b: string): [string, string][] {
  return [
    [a, b],
    [b, a],
    [`IsAny$<${a}>`, `IsAny$<${b}>`],
  ];
}

/** The compiler lets a method's parameters differ either way, and lets any function leave some out. */
function parameterPairs(texts: readonly string[]): [string, string][] {
  return texts.length > 1
    ? []
    : bothWays("Parameters<NonNullable<Shown$>>", "Parameters<NonNullable<Real$>>").slice(0, 2);
}

/** The type `this`, as against the parameter and the subject of a predicate. */
const THIS = /"(?:[^"\\]|\\.)*"|(?<![\w$]|asserts )this(?![:\w$]| is )/g;

function withSelf(code: string, self = "Self$"): string {
  return code.replace(THIS, (found) => (found === "this" ? self : found));
}

function selfOf(owner: Owner): string {
  return TYPES.includes(owner.entry.kind)
    ? owner.real + argumentsOf(typeParamsOf(owner))
    : `typeof ${owner.real}`;
}

/** An alias of a generic function lists that function's type parameters after its own. */
function typeParamsOf({ entry, bind }: Owner): Assertion["typeParams"] {
  const [{ text = "", typeParams = [], references = undefined } = {}] = TYPES.includes(entry.kind)
    ? entry.signatures
    : [];
  const afterName = text.replace(/^(?:abstract )?\w+ [^\s<]+/, "");
  const count = splitOutside(afterName.slice(1, Math.max(1, endOfBrackets(afterName) - 1))).filter(
    Boolean,
  ).length;
  return typeParams.slice(0, count).map(({ name, type }) => ({ name, type: bind(type, references) }));
}

function referencesOf({ signatures }: Entry): Reference[] {
  return signatures.flatMap(({ references = [] }) => references);
}

function argumentsOf(typeParams: Assertion["typeParams"]): string {
  return typeParams.length === 0 ? "" : `<${typeParams.map(({ name }) => name).join(", ")}>`;
}

function keyOf(name: string): string {
  return /^["\d]/.test(name) ? name.replace(/^"(-\d+)"$/, "$1") : JSON.stringify(name);
}
