import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PodstageError } from "@podstage/model";
import { readBytes } from "@podstage/project";
import { findBrowser } from "./browser.ts";

const TIME_LIMIT_MINUTES = 10;

const FLAGS = [
  ...[
    "--headless",
    "--disable-gpu",
    "--no-first-run",
    "--no-pdf-header-footer",
    "--generate-pdf-document-outline",
  ],
  ...["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
  // Chromium's sandbox refuses to start as root, as in many containers.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

/** Prints a self-contained HTML document with the installed browser. */
export async function printPdf(html: string): Promise<Uint8Array> {
  const browser = findBrowser();
  if (!browser) {
    throw new PodstageError(
      "the pdf format needs Chrome, Chromium or Edge, and none was found. Install one, or set CHROME_PATH to its executable.",
    );
  }
  const folder = mkdtempSync(join(tmpdir(), "podstage-pdf-"));
  try {
    const [page, pdf] = [join(folder, "reference.html"), join(folder, "reference.pdf")];
    writeFileSync(page, html);
    const complaint = await run(browser, [
      ...FLAGS,
      `--user-data-dir=${join(folder, "profile")}`,
      `--print-to-pdf=${pdf}`,
      pathToFileURL(page).href,
    ]);
    const bytes = readBytes(pdf);
    if (bytes?.subarray(-32).includes("%%EOF")) return withoutDates(bytes);
    throw new PodstageError(
      `${browser} printed no PDF (${complaint}). Set CHROME_PATH to a browser that works.`,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Resolves with what to tell the user if there turns out to be no PDF. */
function run(browser: string, args: readonly string[]): Promise<string> {
  return new Promise((resolve) => {
    execFile(
      browser,
      args,
      { timeout: TIME_LIMIT_MINUTES * 60_000, maxBuffer: 2 ** 26 },
      (error, _, stderr) => {
        const last = stderr.trim().split("\n").at(-1);
        resolve(
          error?.killed
            ? `it took over ${TIME_LIMIT_MINUTES} minutes`
            : last || `it ended with ${error?.code ?? 0}`,
        );
      },
    );
  });
}

/** Blanks the time of printing, so that the same docs give the same bytes. Offsets in the file must not move. */
function withoutDates(pdf: Buffer): Buffer {
  const text = pdf
    .toString("latin1")
    .replace(/\/(?:CreationDate|ModDate) \(D:[^)]*\)/g, (date) => " ".repeat(date.length));
  return Buffer.from(text, "latin1");
}
