import { spawnSync } from "node:child_process";
import { say } from "./output.ts";

/** What a shell exits with when it cannot run a command. */
const NOT_RUN: readonly unknown[] = [126, 127];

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
    if (!NOT_RUN.includes(status)) return;
  }
  say(text);
}
