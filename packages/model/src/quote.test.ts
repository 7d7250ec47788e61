import { expect, test } from "vitest";
import { inTurn, quote, quoteForScript } from "./quote.ts";

test("advice and scripts suit Windows too", () => {
  expect([quote("my docs", "win32"), quote("it's", "darwin"), quoteForScript("my docs")]).toEqual([
    '"my docs"',
    "'it'\\''s'",
    '"my docs"',
  ]);
  expect([inTurn(["a", "b"], "win32"), inTurn(["a", "b"], "linux")]).toEqual(["\n  a\n  b", "a && b"]);
});
