// Preloaded into the CLI to disturb its nth write to stage2, the base or the work folder. FAULT is `how:n`.
const fs = require("node:fs");
const { syncBuiltinESMExports } = require("node:module");

const [how, nth] = process.env.FAULT.split(":");
const { appendFileSync, existsSync, writeFileSync } = fs;
let count = 0;
let busy = false;

for (const name of ["writeFileSync", "renameSync", "rmSync", "mkdirSync", "fsyncSync"]) {
  const original = fs[name];
  fs[name] = (target, ...rest) => {
    const counts = !busy && (typeof target === "number" || /docs[\\/](?:stage2|\.base|\.sync)/.test(target));
    if (counts) count += 1;
    const due = how === "full" ? count >= Number(nth) && name !== "rmSync" : count === Number(nth);
    if (counts && due) disturb(name, target, rest[0]);
    return original(target, ...rest);
  };
}
syncBuiltinESMExports();

function disturb(name, target, data) {
  busy = true;
  process.stderr.write("disturbed\n");
  if (how === "save") {
    for (const page of process.env.SAVED.split(","))
      if (existsSync(page)) appendFileSync(page, `\nSaved to ${page}.\n`);
  } else if (name === "writeFileSync") writeFileSync(target, data.slice(0, data.length / 2));
  busy = false;
  if (how === "kill") process.kill(process.pid, "SIGKILL");
  if (how === "full")
    throw Object.assign(new Error("ENOSPC: no space left on device"), { code: "ENOSPC", syscall: name });
}
