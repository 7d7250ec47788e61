import type { API } from "typescript/sync";

/** Whether some code has no syntax error. */
export function parses(api: API, code: string, language: "ts" | "tsx" | "js" | "jsx"): boolean {
  const { diagnostics = [] } = api.transpileModule(code, {
    fileName: `code.${language}`,
    reportDiagnostics: true,
  });
  return !diagnostics.some(({ fileName }) => fileName);
}
