// Compares what a running example does with what its comments claim.

import { format, inspect, isDeepStrictEqual, types } from "node:util";
import type { ExampleFault } from "@podstage/model";
import { stringContent, tokenize } from "@podstage/tokenizer";
import type { Claim } from "../compiled.ts";

/** Evaluates a stated value. There is none when the text is no expression. */
type Expected = (() => unknown) | undefined;

const MAX_SHOWN = 2000;

/** What an instrumented example calls. */
export class Probe {
  readonly #claims: readonly Claim[];
  readonly #faults = new Map<Claim, string | undefined>();
  readonly #onComplete: () => void;
  /** Hears of each top-level statement as it starts. */
  readonly reached: (line: number) => void;

  constructor(claims: readonly Claim[], reached: (line: number) => void, onComplete: () => void) {
    this.#claims = claims;
    this.reached = reached;
    this.#onComplete = onComplete;
    if (claims.length === 0) onComplete();
  }

  gave(index: number, expected: Expected): (actual: unknown) => unknown {
    return (actual) => {
      this.#judge(index, (claim) => (matches(claim.expected, expected, actual) ? undefined : show(actual)));
      return actual;
    };
  }

  printed(index: number, expected: Expected): (...values: unknown[]) => void {
    return (...values) =>
      this.#judge(index, (claim) => {
        const text = format(...values);
        if (values.length !== 1) return squeeze(text) === squeeze(claim.expected) ? undefined : text;
        const right = trimLines(text) === claim.expected || matches(claim.expected, expected, values[0]);
        return right ? undefined : show(values[0]);
      });
  }

  returned(index: number): void {
    this.#judge(index, () => "nothing was thrown");
  }

  threw(index: number, error: unknown): void {
    this.#judge(index, ({ expected, throws }) => {
      const message = error instanceof Error ? error.message : String(error);
      const isOfClass = expected === "" || classesOf(error).includes(expected.split(".").at(-1) ?? "");
      const wanted = (throws?.message ?? "").replace(/^(["'`])(.*)\1$/, "$2");
      return isOfClass && message.includes(wanted) ? undefined : `throws ${describeError(error)}`;
    });
  }

  /** @param finished - Whether the example ran to its end, so that every claim should have been reached. */
  faults(finished: boolean): ExampleFault[] {
    return this.#claims.flatMap((claim): ExampleFault[] => {
      const unreached = finished
        ? "this line never ran, so its result is not checked. Make it run, or mark the fence `check`."
        : undefined;
      const message = this.#faults.has(claim) ? this.#faults.get(claim) : unreached;
      return message === undefined
        ? []
        : [{ kind: "result", line: claim.line, column: claim.column, message }];
    });
  }

  /** `actual` gives what happened instead, or nothing when the claim holds. In a loop, the first failure counts. */
  #judge(index: number, actual: (claim: Claim) => string | undefined): void {
    const claim = this.#claims[index];
    if (!claim || this.#faults.get(claim) !== undefined) return;
    const instead = actual(claim);
    this.#faults.set(claim, instead === undefined ? undefined : describeMismatch(claim, instead));
    if (this.#faults.size === this.#claims.length) this.#onComplete();
  }
}

export function describeError(error: unknown): string {
  return error instanceof Error ? `${classesOf(error)[0]}: ${error.message}` : show(error);
}

/** A value is right if it equals the stated expression, or prints as the stated text, bar a remark in brackets. */
function matches(text: string, expected: Expected, actual: unknown): boolean {
  const shown = squeeze(inspect(actual, { depth: null, maxArrayLength: null, maxStringLength: null }));
  try {
    if (expected) return isDeepStrictEqual(actual, expected()) || shown === squeeze(text);
  } catch {
    // Words can look like an expression.
  }
  const readings = [text, text.replace(/\s+\([^()]*\)$/, "")];
  return readings.some(
    (each) => shown === squeeze(each) || (typeof actual === "string" && trimLines(actual) === each),
  );
}

/** Printed text without its layout and trailing commas, and with one kind of quote. Strings keep their spaces. */
function squeeze(text: string): string {
  // Only strings count here: printed text has no comments, though a URL looks like one.
  const tokens = [...tokenize(text.replace(/\/(?=[/*])/g, "/\0"))];
  return tokens
    .filter((token, index) => token.text !== "," || !/^[\]}]$/.test(tokens[index + 1]?.text ?? ""))
    .map((token) => (token.kind === "string" ? `"${stringContent(token)}"` : token.text.replace(/\s+/g, "")))
    .join("");
}

function trimLines(text: string): string {
  return text.replace(/[ \t]+$/gm, "").trimEnd();
}

function show(value: unknown): string {
  if (types.isPromise(value)) return "a promise (is an `await` missing?)";
  const isText = typeof value === "string" && value.trimEnd().includes("\n");
  const text = isText ? value.trimEnd() : inspect(value, { depth: 8, breakLength: 90, compact: 4 });
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
}

function describeMismatch({ expected, throws }: Claim, actual: string): string {
  const stated = throws ? `throws ${expected}`.trim() + (throws.message && `: ${throws.message}`) : expected;
  const row = (label: string, text: string): string =>
    `${label}${text.replaceAll("\n", `\n${" ".repeat(label.length)}`)}`;
  const rows = [row("  expected: ", stated), row("  actual:   ", actual)];
  return ["the stated result is not the real one. Correct the example or the code.", ...rows].join("\n");
}

/** The names of a thrown value's class and of those that it extends, then its own `name`. */
function classesOf(error: unknown): string[] {
  const names: string[] = [];
  for (let type = Object.getPrototypeOf(Object(error)); type; type = Object.getPrototypeOf(type))
    names.push(type.constructor?.name);
  return error instanceof Error ? [...names, error.name] : names;
}
