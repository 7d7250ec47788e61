import { expect, test } from "vitest";
import { wasNotRun } from "../cli/terminal/pager.ts";
import { renameFile } from "./write.ts";

function attemptsWith(codes) {
  let attempts = 0;
  renameFile("a", "b", () => {
    const code = codes[attempts++];
    if (code) throw Object.assign(new Error(code), { code });
  });
  return attempts;
}

test("a rename is tried again while another program holds the file, and for no other cause", () => {
  expect(attemptsWith(["EPERM", "EBUSY"])).toBe(3);
  expect(() => attemptsWith(["ENOSPC"])).toThrow("ENOSPC");
  expect(() => attemptsWith(Array(20).fill("EBUSY"))).toThrow("EBUSY");
});

test("a pager that cmd.exe cannot find is not taken for one that ran", () => {
  expect([wasNotRun(1, "win32"), wasNotRun(0, "win32"), wasNotRun(1, "linux")]).toEqual([true, false, false]);
});
