import fc from "fast-check";

const PLAIN = [
  "word",
  "Two words",
  "a_b",
  "x",
  " ",
  " ",
  ". ",
  ", ",
  "\n",
  "\n\n",
  "\n\n",
  "`code`",
  "**bold**",
  "é",
  "3.1",
];
const BLOCKS = [
  "\n\n- item",
  "\n- item",
  "\n  more",
  "\n\n1. one",
  "\n2. two",
  "\n\n* item",
  "\n* item",
  "\n5 more",
  "\n</span>",
  "\n\n## Title",
  "\n\n```ts\nlet a;\n```\n",
  "\n```\n",
  "\n````",
  "\n ```",
  "\n~~~",
];
const INLINE = [
  "[text](a/b.md)",
  "![alt](a.png)",
  "![](a.png)",
  " https://a.bc/d-e#f",
  " **a.b** ",
  " _it_ ",
  " *it* ",
  "__Note:__ ",
  "*it.*",
  " [1-5]",
  "[a][b]",
  '<span class="a">',
  "</span>",
  "(",
  ")",
];
const TRICKY = [
  ..."*_`[]<>&~@\\!|#-+=:$'\"{}^\t1",
  ...[
    "**",
    "``",
    "  ",
    "    ",
    "\n    ",
    "\n> ",
    "\n1. ",
    "\n1)",
    "\n---",
    "\n===",
    "\n* ",
    "\n-",
    "|-|",
    "&amp;",
    "[x] ",
    "\u00A0",
  ],
  ...["www.a.bc", "http://a.bc", "a@b.cd", "<div>", "<pre>", "</pre>", "<!--", "-->", "import ", "{{", ":x:"],
];

/** Markdown that is mostly plain, so that the shortcuts are taken, with the things that should stop them. */
export const markdown = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...PLAIN), weight: 8 },
      { arbitrary: fc.constantFrom(...BLOCKS), weight: 2 },
      { arbitrary: fc.constantFrom(...INLINE), weight: 2 },
      { arbitrary: fc.constantFrom(...TRICKY), weight: 2 },
    ),
    { maxLength: 16, size: "max" },
  )
  .map((pieces) => pieces.join(""));

export const RUNS = { seed: 6, numRuns: 600 };

export function withoutPositions(nodes) {
  return JSON.parse(JSON.stringify(nodes, (key, value) => (key === "position" ? undefined : value)));
}
