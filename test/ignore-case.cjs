// Preloaded into the CLI to make the docs folder behave as on a disk that ignores case, and keeps it.
const fs = require("node:fs");
const { syncBuiltinESMExports } = require("node:module");
const { basename, dirname, join } = require("node:path");

const { existsSync, readdirSync, renameSync } = fs;

/** The path as the disk spells it, as far as the disk has it. */
function onDisk(path) {
  if (typeof path !== "string" || !/[\\/]docs[\\/]/.test(path)) return path;
  const folder = onDisk(dirname(path));
  const isSame = (name) => name.toLowerCase() === basename(path).toLowerCase();
  return join(folder, (existsSync(join(folder, "/")) && readdirSync(folder).find(isSame)) || basename(path));
}

for (const name of "stat lstat readFile writeFile readdir mkdir rm rmdir open chmod link".split(" ")) {
  const original = fs[`${name}Sync`];
  fs[`${name}Sync`] = (path, ...rest) => original(onDisk(path), ...rest);
}
const { native } = fs.realpathSync;
fs.realpathSync.native = (path) => native(onDisk(path));
fs.renameSync = (from, to) =>
  renameSync(
    onDisk(from),
    onDisk(from) === onDisk(to) ? join(onDisk(dirname(to)), basename(to)) : onDisk(to),
  );
syncBuiltinESMExports();
