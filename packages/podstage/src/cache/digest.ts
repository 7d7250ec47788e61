import { createHash } from "node:crypto";

export function digestOf(data: Uint8Array | string): string {
  return createHash("sha1").update(data).digest("base64url");
}
