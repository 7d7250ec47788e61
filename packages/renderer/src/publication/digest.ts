import { hash } from "node:crypto";

/** A short digest of plain data, text or bytes. */
export function digest(data: unknown): string {
  return hash(
    "sha256",
    data instanceof Uint8Array || typeof data === "string" ? data : JSON.stringify(data),
    "base64url",
  ).slice(0, 22);
}
