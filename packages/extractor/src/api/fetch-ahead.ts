// The compiler's client waits for each file's syntax before it asks for the next, so the two processes take turns. In a
// batch the files come as Base64, which is slower still. The compiler answers in order, so this asks ahead instead.
import type { API, NodeHandle } from "typescript/sync";

/** The part of the client that writes to the compiler. It is not public, which the pinned version makes safe. */
interface Channel {
  writeTuple(type: number, method: Buffer, payload: string | Uint8Array): void;
}

const REQUEST = 1;
/** It reads no file, so the compiler cannot take a waiting request for the answer to a question of its own. */
const METHOD = "getCachedSourceFile";
/** The waiting requests must fit in the pipe, and one on Windows may hold none. */
const AHEAD = process.platform === "win32" ? 0 : 8;

/** Fetches the syntax of the files that have these declarations. */
export function fetchAhead(api: API, declarations: readonly NodeHandle[]): void {
  const oneEach = new Map(declarations.map((handle) => [handle.path, handle]));
  const wanted = [...oneEach.values()].flatMap((handle) => {
    const step = handle.resolve.gen().next();
    return !step.done && step.value.method === METHOD ? [{ handle, params: step.value.params }] : [];
  });
  const { channel } = (api as unknown as { client: { channel: Channel } }).client;
  const { writeTuple } = channel;
  const method = Buffer.from(METHOD);
  let sent = 0;
  // Each `resolve` finds its request sent already, and only reads the answer.
  channel.writeTuple = () => undefined;
  try {
    for (const [index, { handle }] of wanted.entries()) {
      for (; sent < wanted.length && sent <= index + AHEAD; sent++)
        writeTuple.call(channel, REQUEST, method, JSON.stringify(wanted[sent]?.params));
      handle.resolve();
    }
  } finally {
    channel.writeTuple = writeTuple;
  }
}
