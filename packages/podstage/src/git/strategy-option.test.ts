import { spawn } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { fromPs, strategyOptionsIn } from "./strategy-option.ts";

test("what `ps` shows of a command ends at a commit's message, whose words it would not tell from options", () => {
  const words = ["merge", "-X", "ours", "-m", "Do not use -X theirs"];
  const child = spawn(process.execPath, ["-e", "process.stdin.resume()", "--", ...words]);
  onTestFinished(() => void child.kill());
  const found = fromPs(child.pid);
  expect([found.parent, strategyOptionsIn(found.words)]).toEqual([process.pid, ["ours"]]);
});
