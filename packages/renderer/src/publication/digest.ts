import { hash } from "node:crypto";

/** A short digest of plain data, or of bytes. */
export function digest(data: unknown): string {
  return hash("sha256", data instanceof Uint8Array ? data : JSON.stringify(data), "base64url").slice(0, 22);
}
