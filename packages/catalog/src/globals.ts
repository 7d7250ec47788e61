// Where names from outside the project are explained.
import globals from "globals";

const MDN = "https://developer.mozilla.org/docs/Web";
const JAVASCRIPT = `${MDN}/JavaScript/Reference`;
const HANDBOOK = "https://www.typescriptlang.org/docs/handbook";

/** The names that only TypeScript has, with the page for what they describe. */
const TYPES_ONLY = new Map(
  Object.entries({
    [`${HANDBOOK}/utility-types.html`]:
      "Awaited Capitalize ConstructorParameters Exclude Extract InstanceType Lowercase NoInfer NonNullable Omit OmitThisParameter Parameters Partial Pick Readonly Record Required ReturnType ThisParameterType ThisType Uncapitalize Uppercase",
    [`${JAVASCRIPT}/Iteration_protocols`]:
      "AsyncIterable AsyncIterableIterator AsyncIterator Iterable IterableIterator IteratorResult",
    [`${JAVASCRIPT}/Global_Objects/Array`]: "ArrayLike ReadonlyArray",
    [`${JAVASCRIPT}/Global_Objects/ArrayBuffer`]: "ArrayBufferLike ArrayBufferView",
    [`${JAVASCRIPT}/Global_Objects/AsyncGenerator`]: "AsyncGenerator",
    [`${JAVASCRIPT}/Global_Objects/Generator`]: "Generator",
    [`${JAVASCRIPT}/Global_Objects/Map`]: "ReadonlyMap",
    [`${JAVASCRIPT}/Global_Objects/Promise`]: "PromiseLike",
    [`${JAVASCRIPT}/Global_Objects/Set`]: "ReadonlySet",
    [`${JAVASCRIPT}/Operators/null`]: "null",
    [`${JAVASCRIPT}/Template_literals`]: "TemplateStringsArray",
    [`${MDN}/API/Headers/Headers`]: "HeadersInit",
    [`${MDN}/API/RequestInit`]: "RequestInit",
    [`${MDN}/API/Response/Response`]: "BodyInit ResponseInit",
    [`${MDN}/API/console`]: "console",
    "https://nodejs.org/api/buffer.html": "Buffer",
  }).flatMap(([url, names]) => names.split(" ").map((name) => [name, url] as const)),
);

/** The functions of a window that mean the same everywhere. Its other names, such as `name` and `close`, are ordinary words. */
const WINDOW_FUNCTIONS =
  /^(?:fetch|(?:set|clear)(?:Timeout|Interval)|queueMicrotask|structuredClone|requestAnimationFrame|(?:local|session)Storage)$/;

/** The address of the docs of a global, such as `Promise` or `Array.from`. A member leads to its owner. */
export function globalUrl(written: string): string | undefined {
  const name = /^[\w$]*/.exec(written.replace(/^globalThis\./, ""))?.[0] ?? "";
  if (TYPES_ONLY.has(name)) return TYPES_ONLY.get(name);
  if (Object.hasOwn(globals.builtin, name)) return `${JAVASCRIPT}/Global_Objects/${name}`;
  if (WINDOW_FUNCTIONS.test(name)) return `${MDN}/API/Window/${name}`;
  // These three only construct elements, and have no page of their own.
  return /^[A-Z]/.test(name) && !/^(?:Audio|Image|Option)$/.test(name) && Object.hasOwn(globals.browser, name)
    ? `${MDN}/API/${name}`
    : undefined;
}

/** The address of a dependency's export, if the settings have one for its import path or its package. */
export function dependencyUrl(
  from: string,
  name: string,
  urls: Readonly<Record<string, string>> = {},
): string | undefined {
  const [key] = Object.keys(urls)
    .filter((each) => `${from}/`.startsWith(`${each}/`))
    .sort((a, b) => b.length - a.length);
  return key === undefined ? undefined : urls[key]?.replaceAll("{name}", encodeURIComponent(name));
}
