// Whether a value is what a comment says.
import { inspect, isDeepStrictEqual, types } from "node:util";
import { stringContent, tokenize } from "@podstage/tokenizer";
import { leadingValue, PRINTED_DATE } from "../stated-value.ts";

/** Evaluates a stated value. There is none when the text is no expression. */
export type Expected = (() => unknown) | undefined;

/** A date as a comment prints it. It is as exact as its text. */
export class StatedDate {
  constructor(readonly text: string) {}
}

const MAX_SHOWN = 2000;

/** A value is right if it equals the stated expression, or prints as the stated text, bar a remark. */
export function matches(text: string, expected: Expected, actual: unknown): boolean {
  const value = leadingValue(text)?.value ?? text.replace(/\s+\([^()]*\)$/, "");
  try {
    if (expected && isAlike(actual, expected())) return true;
  } catch {
    // Words can look like an expression.
  }
  if (typeof actual === "string") {
    const readings = [text, value, /^(["'`])(.*)\1$/s.exec(value)?.[2] ?? text];
    // A whole number without quotes is a number.
    return !/^-?\d+$/.test(value) && readings.includes(trimLines(actual));
  }
  const shown = squeeze(inspect(actual, { depth: null, maxArrayLength: null, maxStringLength: null }));
  return shown === squeeze(text) || shown === squeeze(value) || isOfType(actual, value);
}

/** Printed text without its layout, its trailing commas and the sizes of maps, and with one kind of quote. */
export function squeeze(text: string): string {
  const plain = text.replace(/\[Object: null prototype\] |(?<=\b[A-Z]\w+)\(\d+\)(?= ?[[{])/g, "");
  // Only strings count here: printed text has no comments, though a URL looks like one.
  const tokens = [...tokenize(plain.replace(/\/(?=[/*])/g, "/\0"))];
  return tokens
    .filter((token, index) => token.text !== "," || !/^[\]}]$/.test(tokens[index + 1]?.text ?? ""))
    .map((token, index, all) =>
      token.kind !== "string"
        ? token.text.replace(/\s+/g, "")
        : all[index + 1]?.text === ":"
          ? stringContent(token)
          : `"${stringContent(token)}"`,
    )
    .join("");
}

export function trimLines(text: string): string {
  return text.replace(/[ \t]+$/gm, "").trimEnd();
}

/** @param stated - A date is shown in the way that this text prints it. */
export function show(value: unknown, stated = ""): string {
  if (types.isPromise(value)) return "a promise (is an `await` missing?)";
  const isText = typeof value === "string" && value.trimEnd().includes("\n");
  const inspected = isText ? value.trimEnd() : inspect(value, { depth: 8, breakLength: 90, compact: 4 });
  const isLocal = new RegExp(PRINTED_DATE).test(stated) && typeof value !== "string";
  const text = isLocal
    ? inspected.replace(/(?<!')\d{4}-\d\d-\d\dT[\d:.]+Z/g, (iso) => localText(new Date(iso)))
    : inspected;
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
}

/** Deep equality as a reader means it: a number may be rounded, a date printed, and an object without a prototype. */
function isAlike(actual: unknown, stated: unknown): boolean {
  if (stated instanceof StatedDate)
    return actual instanceof Date ? isSameDate(actual, stated.text) : actual === stated.text;
  if (typeof actual === "number" && typeof stated === "number")
    return actual === stated || Object.is(actual, stated) || isRounded(actual, stated);
  if (Array.isArray(stated))
    return (
      Array.isArray(actual) &&
      actual.length === stated.length &&
      stated.every((each, index) => isAlike(actual[index], each))
    );
  if (!isPlain(actual) || !isPlain(stated)) return isDeepStrictEqual(actual, stated);
  const keys = Object.keys(stated);
  return (
    keys.length === Object.keys(actual).length &&
    keys.every((key) => Object.hasOwn(actual, key) && isAlike(actual[key], stated[key]))
  );
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" &&
    value !== null &&
    [null, Object.prototype].includes(Object.getPrototypeOf(value))
  );
}

function isRounded(actual: number, stated: number): boolean {
  const decimals = String(stated).split(".")[1]?.length ?? 0;
  return Math.abs(actual - stated) < (decimals < 2 ? 1e-9 : 10 ** -decimals * 0.999);
}

function isSameDate(actual: Date, text: string): boolean {
  const {
    weekday,
    month,
    day = "",
    year,
    time = "",
    zone,
  } = new RegExp(PRINTED_DATE).exec(text)?.groups ?? {};
  if (month === undefined || zone) return actual.getTime() === Date.parse(text);
  const [clock = "", fraction] = time.replace(/^\d:/, "0$&").split(/\.|(?<=:\d\d:\d\d):/);
  const stated = `${month} ${day.padStart(2, "0")} ${year} ${clock}`;
  const real = localText(actual);
  return (
    real.startsWith(weekday ?? "") &&
    real.slice(4).startsWith(stated) &&
    (fraction === undefined || actual.getMilliseconds() === Number(fraction.padEnd(3, "0")))
  );
}

function localText(date: Date): string {
  const fraction = date.getMilliseconds() === 0 ? "" : `.${String(date.getMilliseconds()).padStart(3, "0")}`;
  return `${date.toDateString()} ${date.toTimeString().slice(0, 8)}${fraction}`;
}

/** `number`, `string[]` or a class's name. */
function isOfType(actual: unknown, text: string): boolean {
  if (text.endsWith("[]"))
    return (
      text !== "[]" && Array.isArray(actual) && actual.every((each) => isOfType(each, text.slice(0, -2)))
    );
  return (
    text === typeof actual ||
    (/^[A-Z]\w+$/.test(text) && Object(actual).constructor?.name === text && typeof actual === "object")
  );
}
