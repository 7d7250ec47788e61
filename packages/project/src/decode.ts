import { PodstageError, positionAt } from "@podstage/model";

export type Encoding = "utf-8" | "utf-8-bom" | "utf-16le" | "utf-16be";

/** The largest text file that podstage reads. */
export const MAX_FILE_BYTES = 64 * 1024 * 1024;

/** Tells a file's encoding from its byte-order mark. */
export function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? "utf-8-bom" : "utf-8";
}

/** A file's text, without its byte-order mark and with its own line ends. Refuses what is not text. */
export function decodeText(bytes: Uint8Array, file: string): string {
  refuseOversize(bytes.length, file);
  const encoding = encodingOf(bytes);
  const label = encoding === "utf-8-bom" ? "utf-8" : encoding;
  let text: string;
  try {
    text = new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(label).decode(bytes);
    const cause = `these bytes are not valid ${label.toUpperCase()}; the file may be in a legacy code page or damaged. Save it as UTF-8.`;
    throw new PodstageError(cause, { file, ...positionAt(lossy, lossy.indexOf("\uFFFD")) });
  }
  const nul = text.indexOf("\0");
  if (nul === -1) return text;
  throw new PodstageError(
    "a NUL byte is not text; the file may be binary, or UTF-16 without a byte-order mark. Save it as UTF-8.",
    { file, ...positionAt(text, nul) },
  );
}

export function refuseOversize(size: number, file: string): void {
  if (size <= MAX_FILE_BYTES) return;
  const mebibytes = (bytes: number): string => `${Math.ceil(bytes / 2 ** 20)} MiB`;
  const cause = `the file is ${mebibytes(size)}, over the limit of ${mebibytes(MAX_FILE_BYTES)}. Split it.`;
  throw new PodstageError(cause, { file });
}
