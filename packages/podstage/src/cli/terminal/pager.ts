import { spawnSync } from "node:child_process";
import { say } from "./output.ts";

/** Whether a shell could not run a command. cmd.exe has no exit code of its own for that. */
export function wasNotRun(status: number | null, platform: string = process.platform): boolean {
  return platform === "win32" ? status !== 0 : status === 126 || status === 127;
}

/** Prints a text, through the user's pager if it is too long for their terminal. */
export function page(text: string): void {
  const { isTTY, rows } = process.stdout;
  const pager = process.env.PAGER ?? (process.platform === "win32" ? "" : "less");
  if (isTTY && pager !== "" && text.split("\n").length >= rows) {
    const { status } = spawnSync(pager, {
      shell: true,
      input: `${text}\n`,
      stdio: ["pipe", "inherit", "ignore"],
      env: { LESS: "FRX", ...process.env },
    });
    if (!wasNotRun(status)) return;
  }
  say(text);
}
