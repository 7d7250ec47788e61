// The calls in a usage fence, and whether the real signatures allow them.
import {
  type Call,
  type CallParameter,
  outerTokens,
  readCall,
  splitType,
  tokenize,
} from "@podstage/tokenizer";

/** One statement of a usage fence. */
export interface Usage {
  /** The offset of its name in the fence's code. */
  nameStart: number;
  /** Dotted. Empty if the statement is no use of a name. */
  name: string;
  isNew: boolean;
  /** Nothing for a name that is not called, or only as a tag of a template or in JSX. */
  call: Call | undefined;
  /** Whether it opens a call that it does not close. */
  isOpen: boolean;
  /** What follows a colon after a name that is not called. */
  type: string;
}

/** What may stand before the name: a variable for the result, and the words of a declaration. */
const OPENING =
  /^(?:(?:export|declare|async|static|readonly|await|function|return)\s+)*(?:(new)\s+|<(?=\p{Lu}))?/u;
const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*(?:[.#][\p{ID_Continue}$]+)*/u;

export function readUsages(fence: string): Usage[] {
  const comments = [...tokenize(fence)].filter(({ kind }) => kind === "comment");
  const code = comments.reduce(
    (text, { start, text: comment }) =>
      text.slice(0, start) + comment.replace(/./g, " ") + text.slice(start + comment.length),
    fence,
  );
  const tokens = outerTokens(code);
  const starts = tokens.filter(({ start, text, kind }, index) => {
    const before = tokens[index - 1];
    if (!before || before.text === ";") return text !== ";";
    const isOnNewLine = code.slice(before.start + before.text.length, start).includes("\n");
    return (
      isOnNewLine && (kind === "name" || text === "<") && !/^(?:[=:|&.(<[{]|=>|await|new)$/.test(before.text)
    );
  });
  return starts.flatMap(({ start }, index) => {
    const statement = code.slice(start, starts[index + 1]?.start).replace(/[\s;]+$/, "");
    const isJsxPart = index > 0 && code.slice(starts[0]?.start).startsWith("<");
    return /^import\b/.test(statement) || isJsxPart ? [] : readUsage(statement, start);
  });
}

function readUsage(statement: string, start: number): Usage {
  const equals = /^(?:const|let|var)\b/.test(statement)
    ? outerTokens(statement).find(({ text }) => text === "=")
    : undefined;
  const value = equals
    ? statement.slice(equals.start + 1).trimStart()
    : statement.replace(/^(?:const|let|var)\s+/, "");
  const [opening = "", isNew] = OPENING.exec(value) ?? [];
  const text = value.slice(opening.length);
  const name = NAME.exec(text)?.[0] ?? "";
  const rest = text.slice(name.length).replace(/^\??\s*/, "");
  const isCalled = /^[(<]/.test(rest) && !opening.endsWith("<");
  const call = isCalled ? readCall(withoutSquareBrackets(rest)) : undefined;
  return {
    ...{ nameStart: start + statement.length - text.length, name, isNew: isNew !== undefined },
    call,
    isOpen: rest.startsWith("(") && !call,
    type: rest.startsWith(":") ? rest.slice(1).trim() : "",
  };
}

/** Node's manual writes `(a[, b[, c]])` or `(a, [b])` for `(a, b?, c?)`. */
function withoutSquareBrackets(call: string): string {
  const [, before, inside = "", after] = /^([^(]*\()([\w$\s,.[\]]*\[[\w$\s,.[\]]*)(\).*)$/s.exec(call) ?? [];
  if (before === undefined || /\[[^\][,]+,[^\][,]+\]/.test(inside)) return call;
  const marked = inside.replace(/[\w$]+/g, (name, at: number) => {
    const head = inside.slice(0, at);
    return head.split("[").length > head.split("]").length && !head.endsWith("...") ? `${name}?` : name;
  });
  return before + marked.replace(/[[\]]/g, "") + after;
}

/** A real signature's parameters as a caller fills them: without `this`, and with a rest parameter's tuple spread out. */
export function parametersOf({ parameters }: Call): CallParameter[] {
  return parameters.flatMap((parameter): CallParameter[] => {
    if (parameter.name === "this") return [];
    const tuple = parameter.rest ? /^(?:readonly )?\[(.*)\]$/s.exec(parameter.type)?.[1] : undefined;
    if (tuple === undefined || outerTokens(parameter.type.replace(/^readonly /, "")).length > 2)
      return [parameter];
    return splitType(tuple, ",").map((element) => ({
      name: parameter.name,
      rest: element.startsWith("..."),
      optional: /^[\w$]+\?:|\?$/.test(element),
      type: element.replace(/^(?:\.\.\.)?(?:[\w$]+\??: )?|\?$/g, ""),
    }));
  });
}

/** The fewest and the most arguments that some parameters take. */
export function countsOf(parameters: readonly CallParameter[]): { least: number; most: number } {
  return {
    least: parameters.findLastIndex(({ optional, rest }) => !optional && !rest) + 1,
    most: parameters.some(({ rest }) => rest) ? Number.POSITIVE_INFINITY : parameters.length,
  };
}

/** The parameter that takes the argument at an index. */
export function parameterAt(parameters: readonly CallParameter[], index: number): CallParameter | undefined {
  return parameters.slice(0, index + 1).find(({ rest }) => rest) ?? parameters[index];
}
