// What a heading, or the start of a list item, seems to name.
import { splitType } from "@podstage/tokenizer";

export interface Mention {
  /** What stands before the last dot: `reply` in `reply.code(n)`. It is "" for `.code(n)`, and absent without a dot. */
  receiver?: string;
  name: string;
  isNew: boolean;
  /** Absent unless it is written as a call. */
  parameters?: WrittenParameter[];
  /** Whether it is written as no word of a sentence would be. */
  isCode: boolean;
}

export interface WrittenParameter {
  name: string;
  optional: boolean;
  type: string | undefined;
}

/** What a heading inside an entry says of the text below it. */
export type Role = "parameters" | "members" | "returns" | "throws" | "signature";

const ROLES: readonly [Role, RegExp][] = [
  ["parameters", /^(?:param(?:eter)?s?|arg(?:ument)?s|options|props)$/],
  ["members", /^(?:(?:instance |static )?(?:properties|methods)|members|fields)$/],
  ["returns", /^(?:returns?|return values?|result)$/],
  ["throws", /^(?:throws|exceptions)$/],
  ["signature", /^(?:(?:type )?signatures?|syntax|types?|definition)$/],
];

const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
/** An emoji or a bracket, and a word such as `Class:` or `async`. */
const LEAD =
  /^[^\p{L}$_.#[<]*<?(?:(?:[Cc]lass|[Ff]unction|[Mm]ethod|[Ii]nterface|[Pp]roperty|type|enum|const|static|async|await|export):? +(?=[\w$]))*/u;
/** `Pool`, `.add`, `Pool#add` or `pool[Symbol.iterator]`. */
const PATH = new RegExp(
  String.raw`^(?<isNew>new +)?(?<path>(?:[.#]?${NAME}|\[Symbol\.\w+\])(?:[.#]${NAME}|\[Symbol\.\w+\])*)(?<rest>.*)$`,
  "su",
);
/** After a name that is not called: nothing, a template, a type, the end of a tag, or a remark in brackets. */
const TAIL = /^(?:\??|`.*`|\??: \S.*| ?\/?>| +\(.*\)|\*)$/s;

export function roleOf(title: string): Role | undefined {
  return ROLES.find(([, pattern]) => pattern.test(title.toLowerCase().replace(/:$/, "")))?.[0];
}

/** @param markdown - The title as it was written, where that differs. */
export function mentionIn(title: string, markdown: string = title): Mention | undefined {
  const { isNew, path, rest = "" } = PATH.exec(title.replace(LEAD, ""))?.groups ?? {};
  if (path === undefined) return undefined;
  const tail = rest.replace(/^<[^(]*>/s, "").trimEnd();
  const inner = tail.startsWith("(") ? insideBrackets(tail) : undefined;
  if (inner === undefined && !TAIL.test(tail)) return undefined;
  const steps = path.replace(/\.prototype\.|#/g, ".").split(/\.(?![^[]*\])|(?=\[)/);
  const name = steps.pop() ?? "";
  const isCode =
    inner !== undefined || steps.length > 0 || markdown.startsWith("`") || /^[a-z$_]|[a-z][A-Z]/.test(name);
  return {
    ...(steps.length > 0 && { receiver: steps.join(".") }),
    ...(inner !== undefined && { parameters: parametersIn(inner) }),
    name,
    isNew: isNew !== undefined,
    isCode,
  };
}

function insideBrackets(text: string): string | undefined {
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[()]/g)) {
    depth += bracket === "(" ? 1 : -1;
    if (depth === 0) return text.slice(1, index);
  }
  return undefined;
}

/** Reads `a, b?: number`, and `a[, b]` as Node's manual has it. */
function parametersIn(list: string): WrittenParameter[] {
  const marked = list.replace(/\[(,?)\s*([\w$.]+)\s*(,?)\s*\]/g, "$1$2?$3");
  return splitType(marked, ",").map((written) => {
    const [, name = "", mark, type] = /^(?:\.\.\.)?([\w$]*)(\?)?(?:: *(.+))?/s.exec(written) ?? [];
    return { name, optional: mark !== undefined, type };
  });
}
