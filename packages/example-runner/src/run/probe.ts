// Compares what a running example does with what its comments claim.

import { format, types } from "node:util";
import type { ExampleFault } from "@podstage/model";
import type { Claim } from "../compiled.ts";
import { isDefinite, leadingValue } from "../stated-value.ts";
import { type Expected, matches, StatedDate, show, squeeze, trimLines } from "./compare.ts";
import { printed, used } from "./surroundings.ts";

/** What happened instead of a claim, or why nothing can be said of it. */
type Verdict = "holds" | { instead: string } | { reason: string };

const IN_WORDS = { reason: "it is stated in words, or only in part" };
export const OFFLINE = "the example uses the network, starts a process or writes a file";

/** What an instrumented example calls. */
export class Probe {
  readonly #claims: readonly Claim[];
  readonly #verdicts = new Map<Claim, Verdict>();
  readonly #onComplete: () => void;
  /** Hears of each top-level statement as it starts. */
  readonly reached: (line: number) => void;
  /** What the last statement that is said to throw gave instead. */
  value: unknown;

  constructor(claims: readonly Claim[], reached: (line: number) => void, onComplete: () => void) {
    this.#claims = claims;
    this.reached = reached;
    this.#onComplete = onComplete;
    if (claims.length === 0) onComplete();
  }

  date(text: string): StatedDate {
    return new StatedDate(text);
  }

  gave(index: number, expected: Expected): (actual: unknown) => unknown {
    printed.length = 0;
    return (actual) => {
      const output = printed.join("\n");
      this.#judge(index, (claim) => {
        if (matches(claim.expected, expected, actual) || (output !== "" && isPrinted(claim, output)))
          return "holds";
        const isElsewhere =
          actual === undefined || (output !== "" && /^(?:log|print|output)s\b/i.test(claim.expected))
            ? output !== "" || claim.isLoose
            : claim.isLoose && (types.isPromise(actual) || typeof actual === "function");
        return isElsewhere
          ? { reason: "it is not about the statement's own value" }
          : mismatch(claim, expected, actual);
      });
      return actual;
    };
  }

  printed(index: number, expected: Expected): (...values: unknown[]) => void {
    return (...values) =>
      this.#judge(index, (claim) => {
        const text = format(...values);
        if (isPrinted(claim, text) || matches(claim.expected, expected, values.at(-1))) return "holds";
        if (values[0] instanceof Error && isPrinted(claim, values[0].message)) return "holds";
        if (values.length === 1) return mismatch(claim, expected, values[0]);
        return claim.isLoose ? IN_WORDS : { instead: text };
      });
  }

  returned(index: number): void {
    if (this.value instanceof Error) this.threw(index, this.value);
    else if (types.isPromise(this.value))
      this.value.then(
        () => this.#judge(index, () => ({ instead: "nothing was thrown" })),
        (error) => this.threw(index, error),
      );
    else this.#judge(index, () => ({ instead: "nothing was thrown" }));
  }

  threw(index: number, error: unknown): void {
    this.#judge(index, ({ expected, throws }) => {
      const message = error instanceof Error ? error.message : String(error);
      const isOfClass = expected === "" || classesOf(error).includes(expected.split(".").at(-1) ?? "");
      const wanted = (throws?.message ?? "").replace(/^(["'`])(.*)\1$/, "$2").replace(/\s*(?:\.+|…)$/, "");
      if (isOfClass && message.includes(wanted)) return "holds";
      return error instanceof ReferenceError
        ? { reason: "it needs a name that the example leaves out" }
        : { instead: `throws ${describeError(error)}` };
    });
  }

  /** @param unreached - The reason for the claims that have no verdict. */
  faults(unreached: string): ExampleFault[] {
    return this.#claims.flatMap((claim): ExampleFault[] => {
      const { line, column } = claim;
      const verdict = this.#verdicts.get(claim) ?? { reason: unreached };
      if (verdict === "holds") return [];
      return [
        {
          line,
          column,
          ...("reason" in verdict
            ? { kind: "unverified", message: verdict.reason }
            : { kind: "result", message: describeMismatch(claim, verdict.instead) }),
        },
      ];
    });
  }

  /** In a loop, the first failure counts. A loose claim may be about any one turn, or about them all. */
  #judge(index: number, verdictOf: (claim: Claim) => Verdict): void {
    const claim = this.#claims[index];
    if (!claim) return;
    const [earlier, verdict] = [this.#verdicts.get(claim), givenSurroundings(verdictOf(claim), claim)];
    if (earlier !== undefined && claim.isLoose && (earlier !== "holds" || verdict !== "holds"))
      this.#verdicts.set(claim, { reason: "its line runs more than once" });
    else if ((earlier ?? "holds") === "holds") this.#verdicts.set(claim, verdict);
    if (this.#verdicts.size === this.#claims.length) this.#onComplete();
  }
}

export function describeError(error: unknown): string {
  return error instanceof Error ? `${classesOf(error)[0]}: ${error.message}` : show(error);
}

function givenSurroundings(verdict: Verdict, { expected }: Claim): Verdict {
  if (used.has("outside")) return { reason: OFFLINE };
  // With only two values to choose from, a claim may hold by luck.
  if (
    verdict === "holds" &&
    !(/^(?:true|false)$/.test(expected) && (used.has("chance") || used.has("clock")))
  )
    return verdict;
  if (used.has("chance")) return { reason: "it depends on chance" };
  if (used.has("locale")) return { reason: "it depends on this Node's locale data" };
  return used.has("clock") ? { reason: "it depends on the clock" } : verdict;
}

function isPrinted({ expected }: Claim, output: string): boolean {
  const value = leadingValue(expected)?.value ?? expected;
  return [expected, value, value.replace(/^(["'`])(.*)\1$/s, "$2")].some(
    (text) =>
      trimLines(output) === text ||
      (!/^["'`]/.test(text) && /[[{:]/.test(text) && squeeze(output) === squeeze(text)),
  );
}

/** A claim is wrong only if it surely states one value: as a literal, as an expression, or as a string's own text. */
function mismatch({ expected: text, isLoose }: Claim, expected: Expected, actual: unknown): Verdict {
  if (/\bGMT[+-]\d{4} \(/.test(text) && actual instanceof Date)
    return { reason: "it depends on the time zone" };
  const isBareText =
    typeof actual === "string" &&
    !leadingValue(text) &&
    !/\.\.\.|…/.test(text) &&
    (isLoose ? /^\S+$/.test(text) : !/^(?:[A-Za-z]+ +){2}[a-z]/.test(text) || actual.includes(" "));
  const isValue = leadingValue(text)
    ? isDefinite(text) && (!expected || canBeEvaluated(expected))
    : !isLoose && !/,/.test(text) && expected !== undefined && canBeEvaluated(expected);
  return isValue || isBareText ? { instead: show(actual, text) } : IN_WORDS;
}

function canBeEvaluated(expected: () => unknown): boolean {
  try {
    expected();
    return true;
  } catch {
    return false;
  }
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
