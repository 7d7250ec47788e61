import type { ExampleFault } from "@podstage/model";
import { type Diagnostic, flattenDiagnosticMessage } from "typescript/sync";
import type { ExampleFile } from "./example-files.ts";

/** A variable, parameter or `this` without an annotation, which is how examples are commonly kept short. */
const IMPLICIT_ANY = [2683, 7005, 7006, 7008, 7019, 7031, 7034];
/** A module or global of Node's in a project without `@types/node`, or an installed package without types. */
const UNTYPED = [2580, 2591, 7016];
const HARMLESS = new Set([...IMPLICIT_ANY, ...UNTYPED]);

/** Arguments of the wrong type or number, which is how an example shows what is thrown for them. */
const BAD_ARGUMENTS = new Set([2322, 2345, 2353, 2554, 2555, 2769, 2820]);

/** What comes from such a module is `any`, which leads to further errors that are nobody's mistake. */
const MISSING_MODULE = 2307;

const MISSING_NAME = new Set([2304, 2552]);
const SKETCH = " Declare it, above `// ---cut---` to hide that, or mark the fence `skip`.";

/** The diagnostics of a file's file that are faults of its example. */
export function typeFaults(
  file: ExampleFile,
  diagnostics: readonly Diagnostic[],
  root: string,
): ExampleFault[] {
  const lines = file.example.code.split("\n").length;
  const inTestFile = file.example.region !== undefined && file.probed === undefined;
  const unresolved = diagnostics.filter(({ code }) => code === MISSING_MODULE && !inTestFile);
  const faults = (unresolved.length > 0 ? unresolved : diagnostics).flatMap((diagnostic): ExampleFault[] => {
    const { code, startPosition: { line: fileLine = 0, character = 0 } = {} } = diagnostic;
    const line = fileLine + 1 - file.linesBefore;
    if (line < 1 || (inTestFile && line > lines) || HARMLESS.has(code)) return [];
    if (BAD_ARGUMENTS.has(code) && file.throwing.some(([first, last]) => first <= line && line <= last))
      return [];
    const text = flattenDiagnosticMessage(diagnostic, "\n").replaceAll(`${root}/`, "");
    return [
      {
        kind: "type",
        line: Math.min(line, lines),
        column: character + 1,
        message: `TS${code}: ${text}${MISSING_NAME.has(code) ? SKETCH : ""}`,
      },
    ];
  });
  // A name that is missing is missing on every line that uses it.
  return faults.filter(
    ({ message }, index) =>
      !message.endsWith(SKETCH) || faults.findIndex((first) => first.message === message) === index,
  );
}
