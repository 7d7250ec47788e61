import { posix } from "node:path";
import type { CompilerProject } from "@podstage/compiler";
import { type ExampleFault, positionAt } from "@podstage/model";
import type { Claim, ExampleSource } from "../compiled.ts";
import { readClaims } from "./claims.ts";
import { instrument } from "./instrument.ts";
import { preamblesOf } from "./scope.ts";

/** An example as a file of the program. */
export interface ExampleFile {
  example: ExampleSource;
  path: string;
  /** The file's lines above the example's code. */
  linesBefore: number;
  claims: Claim[];
  strays: ExampleFault[];
  /** The first and last line of each statement that is said to throw. */
  throwing: [first: number, last: number][];
  /** The text to run, if it is to be run. */
  probed?: string;
}

/** Adds an example to the project's files in memory, once for each set of imports that it may mean, the likeliest first. */
export function exampleFiles(
  { api, files }: CompilerProject,
  example: ExampleSource,
  index: number,
): ExampleFile[] {
  const { code, language, mode, region, scope } = example;
  const folder = region ? posix.dirname(files.resolve(region.file)) : files.root;
  const pathOf = (reading: number): string => `${folder}/podstage-example-${index}-${reading}.${language}`;
  const retained = api.createSourceFile(pathOf(0), code);
  const source = retained.sourceFile;
  const { stated, strays } = readClaims(source, code);
  const runs = mode === "run" || (mode !== "check" && stated.length > 0);
  const probed = runs ? instrument(source, code, stated) : undefined;
  const preambles = preamblesOf(source, scope);
  const throwing = stated
    .filter(({ claim }) => claim.throws)
    .map(({ statement, claim }): [number, number] => [
      positionAt(code, statement.getStart(source)).line,
      claim.line,
    ]);
  retained.dispose();

  const common = {
    example,
    claims: stated.map(({ claim }) => claim),
    strays: mode === "check" ? [] : strays,
    throwing,
  };
  // A region that is only shown may use anything in its test file, so that is where it is checked.
  if (region && !runs)
    return [{ ...common, path: files.resolve(region.file), linesBefore: region.linesBefore }];
  const pragma = language.startsWith("ts") ? "" : `// @ts-${mode === "check" ? "check" : "nocheck"}`;
  return preambles.map((preamble, reading) => {
    files.lay(pathOf(reading), `${pragma}\n${preamble}\n${code}\n`);
    const file = { ...common, path: pathOf(reading), linesBefore: 2 };
    return probed === undefined ? file : { ...file, probed: `${preamble}\n${probed}` };
  });
}
