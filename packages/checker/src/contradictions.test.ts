import { describe, expect, test } from "vitest";
import { checkStage, func, HEAD, pointedAt } from "./stage.testing.ts";

const SORT = func("split_sort", "a: string; b: string; type: string; separator?: string");
const OTHERS =
  func("each", "items: string[]; visit: (index: number, items: string[]) => void") +
  func("pad", "text: string", "text: string; width: number");
const RULES = ["wrong-count", "wrong-position", "wrong-optionality"];

async function contradictions(stage) {
  return (await checkStage(stage)).findings.map(({ rule }) => rule).filter((rule) => RULES.includes(rule));
}

describe("in an entry", () => {
  test.each([
    ["wrong-count", "It has four required parameters."],
    ["wrong-count", "`split_sort` has four\nrequired parameters."],
    ["wrong-count", "split_sort has **four** required parameters."],
    ["wrong-count", "Takes 2 arguments: the strings."],
    ["wrong-count", "The function takes exactly five arguments."],
    ["wrong-count", "There are two optional parameters."],
    ["wrong-count", "It takes two required and two optional arguments."],
    ["wrong-count", "It takes three required and two optional arguments."],
    ["wrong-count", "It has four parameters, all required."],
    ["wrong-count", "All four parameters are required."],
    ["wrong-count", "This comparator has four required parameters."],
    ["wrong-count", "It compares two strings and has four required parameters."],
    [
      "wrong-count",
      "Use it with `Array.prototype.sort`. It has four required parameters, `a` and `b` first.",
    ],
    ["wrong-position", "The third parameter is `separator`."],
    ["wrong-position", "The third parameter is the separator."],
    ["wrong-position", "The third argument is the separator to split on."],
    ["wrong-position", "The first two parameters are the strings, and the third is the separator."],
    ["wrong-position", "The third parameter, `separator`, may be a RegExp."],
    ["wrong-position", "The first parameter is `a`. The fourth is the type of sort that you want."],
    ["wrong-position", "The third parameter is `separator`, which is needed when there are numbers."],
    ["wrong-position", "`separator` is the 3rd argument."],
    ["wrong-position", "Pass `type` as the last argument."],
    ["wrong-position", "- The fourth parameter is `type`"],
    ["wrong-optionality", "`separator` is required."],
    ["wrong-optionality", "The separator is required."],
    ["wrong-optionality", "The `separator` parameter is mandatory."],
    ["wrong-optionality", "`a`, `b` and `separator` are all required."],
    ["wrong-optionality", "The fourth parameter is required."],
    ["wrong-optionality", "Give the required parameter `separator` last."],
    ["wrong-optionality", "`type` is optional."],
  ])("%s: %s", async (rule, prose) => {
    expect(await contradictions(`${OTHERS}${SORT}${prose}\n`)).toEqual([rule]);
  });

  test.each([
    "It has three required parameters.",
    "It has four parameters. It takes three arguments.",
    "It has three required parameters and one optional parameter.",
    "It takes three required and one optional parameter.",
    "It takes two arguments and a type.",
    "It takes two arguments from the sort.",
    "A comparator takes two arguments.",
    "`Array.prototype.sort` wants a comparator. It takes two arguments.",
    "`each` has two required parameters. The first parameter is `items`.",
    "Version 1 had four required parameters.",
    "In version 1 the third parameter was `separator`.",
    "The third parameter was `separator`.",
    "The fourth parameter is `separator`. The last argument is the separator.",
    "The second argument is a string.",
    "The first argument is `b` when you sort downwards.",
    "Pass `b` as the first argument if you sort downwards.",
    "To sort downwards, pass `b` as the first argument.",
    "The first parameter is `a`, or the first is `b` to descend.",
    "It returns a comparator that is pure and takes two arguments.",
    "The first parameter is `b`'s rival.",
    "`b` is the first argument of `pad`.",
    "The third parameter is `unknown`.",
    "`separator` is required unless `type` is `alpha`.",
    "For the numeric types, `separator` is required.",
    "`separator` is required by every type but one.",
    "`separator` is not required. `type` is required. `separator` is optional.",
    "```ts\n// It has four required parameters.\n```",
    "<!-- It has four required parameters. -->",
  ])("quiet: %s", async (prose) => {
    expect(await contradictions(`${OTHERS}${SORT}${prose}\n`)).toEqual([]);
  });
});

test("a callback's parameters, another overload's and a rest parameter contradict nothing", async () => {
  const each = func("each", "items: string[]; visit: (index: number, items: string[]) => void");
  expect(
    await contradictions(`${each}It calls \`visit\` in order. The second argument is \`items\`.\n`),
  ).toEqual([]);
  expect(await contradictions(`${each}The callback is plain. It takes one argument.\n`)).toEqual([]);
  expect(await contradictions(`${each}The second argument is \`items\`.\n`)).toEqual(["wrong-position"]);
  expect(await contradictions(`${OTHERS}It takes one argument. \`width\` is optional.\n`)).toEqual([]);
  expect(
    await contradictions(`${func("max", "first: number; ...rest: number[]")}It takes three arguments.\n`),
  ).toEqual([]);
});

test("a parameter's own item can call it required", async () => {
  const described = (text) => SORT.replace("`separator?` `string`", `\`separator?\` \`string\` ${text}`);
  expect(await pointedAt("wrong-optionality", described("Where to cut. Required."))).toEqual(["Required."]);
  expect(await pointedAt("wrong-optionality", described("Where to cut. Required for numbers."))).toEqual([]);
});

test("a section or a guide is about the function that it names, or the module's only one", async () => {
  const section = (prose, entries) => `## DESCRIPTION\n\n${prose}\n\n${entries}`;
  expect(await pointedAt("wrong-count", section("It has four required parameters.", SORT))).toEqual([
    "four required parameters.",
  ]);
  expect(await contradictions(section("It has four required parameters.", SORT + OTHERS))).toEqual([]);
  const named = "{@link split_sort} has four required parameters.\n\nThe third parameter is `separator`.";
  expect(await contradictions(section(named, SORT + OTHERS))).toEqual(["wrong-count", "wrong-position"]);
  const guide =
    "# Guide\n\n## `split_sort`\n\nIt has four required parameters.\n\n## Other\n\nIt has five required parameters.\n";
  expect(await contradictions({ "index.md": HEAD + SORT + OTHERS, "guide.md": guide })).toEqual([
    "wrong-count",
  ]);
});

describe("former-name", () => {
  const [before, after] = [
    func("cut", "text: string; sep: string"),
    func("cut", "text: string; separator: string"),
  ];

  test("is known before the sync, from what stage2 still lists", async () => {
    expect(await pointedAt("former-name", `${before}Cuts at \`sep\`.\n`, { fresh: after })).toEqual([
      "`sep`.",
    ]);
  });

  test("follows two renames, and leaves history and examples alone", async () => {
    const marks =
      "- @review: parameter `s` is now `sep`.\n- @review: parameter `sep` is now `separator`.\n\n";
    const prose = "Reads `s.length`.\n\nIt was called `sep` once.\n\n```ts\ncut(`sep`);\n```\n";
    const { findings } = await checkStage(after + marks + prose);
    expect(findings.filter(({ rule }) => rule === "former-name")).toMatchObject([
      { message: expect.stringContaining("`s` of `cut` is now `separator`") },
    ]);
  });

  test("reads the module's sections, where a sentence names the function or there is only one", async () => {
    const stage = `## DESCRIPTION\n\nGive \`sep\` last.\n\n${after}- @review: parameter \`sep\` is now \`separator\`.\n\n`;
    expect(await pointedAt("former-name", stage)).toEqual(["`sep` last."]);
    expect(await pointedAt("former-name", stage + func("join", "sep: string"))).toEqual([]);
  });

  test("takes swapped parameters for no rename", async () => {
    const swapped = func("cut", "sep: string; text: string");
    expect(
      await pointedAt("former-name", `${before}Cuts \`text\` at \`sep\`.\n`, { fresh: swapped }),
    ).toEqual([]);
  });
});
