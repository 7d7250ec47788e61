const FLAGS = [
  // Most optimised code would never repay its compiling, which competes with the TypeScript compiler for the cores.
  "--interrupt-budget=250000",
  "--max-inlined-bytecode-size-cumulative=150",
  // The heap is sure to grow, and collecting it on the way up is wasted.
  "--semi-space-growth-factor=32",
  "--heap-growing-percent=400",
  // Nearly every pattern is used more than once, so compiling it for the interpreter first is wasted too.
  "--no-regexp-tier-up",
];

/** Sets V8 up for a command that is over in seconds. Only the V8 of Node 20 was measured, and flags come and go. */
export function tuneEngine(): void {
  if (!process.versions.v8.startsWith("11.")) return;
  // Node's own modules have bytecode too, which V8 declines once a flag has changed.
  for (const name of ["child_process", "os", "tty", "timers/promises", "perf_hooks"])
    process.getBuiltinModule(name);
  process.getBuiltinModule("node:v8").setFlagsFromString(FLAGS.join(" "));
}
