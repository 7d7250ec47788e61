/** A word as a shell must be given it: a POSIX one, or on Windows cmd.exe and PowerShell. */
export function quote(word: string, platform: string = process.platform): string {
  if (/^[\w./@=-]+$/.test(word)) return word;
  return platform === "win32" ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A word of a script that git runs. That is a POSIX shell on every system. */
export function quoteForGit(word: string): string {
  return quote(word, "linux");
}

/** A word of an npm script, which has to work on every system. Only double quotes mean the same on all. */
export function quoteForScript(word: string): string {
  return /[$`"\\%!]/.test(word) ? quote(word) : quote(word, "win32");
}

/** Commands to run one after the other. The PowerShell that Windows comes with has no `&&`. */
export function inTurn(commands: readonly string[], platform: string = process.platform): string {
  return platform === "win32" ? commands.map((command) => `\n  ${command}`).join("") : commands.join(" && ");
}

/** A text as a regular expression that matches only it. */
export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** Whether a name fits a pattern in which `*` stands for any text, as in `exports` of `package.json`. */
export function fitsPattern(name: string, pattern: string): boolean {
  if (!pattern.includes("*")) return name === pattern;
  return new RegExp(`^${pattern.split(/\*+/).map(escapeRegExp).join(".*")}$`).test(name);
}

/** A path as a pattern in one of git's files that matches only it. */
export function escapeGitPattern(path: string): string {
  return path.replace(/[\\*?[\]#!]/g, "\\$&");
}
