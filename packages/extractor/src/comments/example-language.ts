// The language of an example whose author named none.
import { replaceFences } from "@podstage/markdown";

/** Whether some code has no syntax error. */
export type Parses = (code: string, language: "ts" | "tsx") => boolean;

const SHELL_LINE = /^\s*(?:#.*\s*)*(?:\$ \w|(?:npm|npx|pnpm|yarn|bunx?|deno|node|curl|git|cd) +[\w.-])/;
const JSX = /<\/\w*>|\/>/;

/** For code that stands bare under `@example`, which is taken for code whether or not it parses. */
export function languageOf(code: string, parses: Parses): string {
  if (SHELL_LINE.test(code)) return "sh";
  return JSX.test(code) && parses(code, "tsx") && !parses(code, "ts") ? "tsx" : "ts";
}

/** Gives a language to each fence without one that holds code. Nobody has asked for such code to be run, so it is `offline`. */
export function withLanguages(example: string, parses: Parses): string {
  return replaceFences(example, ({ info, code, closed }) => {
    if (info !== "" || !closed) return undefined;
    const language = languageOf(code, parses);
    if (language === "sh") return { info: language, code };
    return /[(=<]|\bimport\b/.test(code) && (language === "tsx" || parses(code, "ts"))
      ? { info: `${language} offline`, code }
      : undefined;
  });
}
