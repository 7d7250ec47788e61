// Renders 10,000 different pages, and fails if the heap has grown. Run it with `npm run memory`.
import { body, defineVocabulary, head, html, list, paragraph, render, table } from "../src/index.ts";

const RENDERS = 10_000;
const ALLOWED_GROWTH = 500_000;

function renderPages(from: number, count: number): void {
  for (let page = from; page < from + count; page++) {
    const words = Array.from({ length: 20 }, (_, index) => `word ${page}.${index}`);
    const content = [paragraph(words.join("\n"), { separator: "\n" }), list(words), table([words])];
    render(html([head(`Page ${page}`), body(content, { [`data-page-${page}`]: page })]));
    render(defineVocabulary(["note"]).note(words));
  }
}

function heapUsed(): number {
  if (!globalThis.gc) throw new Error("Start node with --expose-gc.");
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

// The first renders compile the code, which takes memory once.
renderPages(-2000, 2000);
const before = heapUsed();
let growth = 0;
for (let done = 0; done < RENDERS; done += 2000) {
  renderPages(done, 2000);
  growth = heapUsed() - before;
  console.log(`After ${done + 2000} renders the heap has changed by ${Math.round(growth / 1000)} kB.`);
}
if (growth > ALLOWED_GROWTH) process.exitCode = 1;
