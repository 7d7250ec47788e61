/**
 * Makes V8 slower to optimise. A command is over in seconds, so most optimised code never repays its compiling, which
 * competes with the TypeScript compiler for the cores. Later versions of V8 have a cheaper tier, and not this flag.
 */
export function tuneEngine(): void {
  if (!process.versions.v8.startsWith("11.")) return;
  // Node's own modules have bytecode too, which V8 declines once a flag has changed.
  for (const name of ["child_process", "os", "tty", "timers/promises", "perf_hooks"])
    process.getBuiltinModule(name);
  process.getBuiltinModule("node:v8").setFlagsFromString("--interrupt-budget=600000");
}
