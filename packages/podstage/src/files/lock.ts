import { mkdirSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { errorCode, readFolder, statOf } from "@podstage/project";

/** No run holds the lock this long, so an older claim is a dead run's even if its process id is in use again. */
const STALE_MS = 120_000;

const CLAIM = /^lock-(\d+)-(.*)$/;

/**
 * Runs `work` while no other podstage writes to the same docs. Each run leaves a claim and then looks for
 * others, so a killed run's claim can be removed at once and without a race.
 */
export async function withLock<T>(folder: string, work: () => T): Promise<T> {
  const host = encodeURIComponent(hostname());
  const own = `lock-${process.pid}-${host}`;
  try {
    while (!claim(folder, own, host)) await setTimeout(20 + Math.random() * 80);
    return work();
  } finally {
    rmSync(join(folder, own), { force: true });
    try {
      rmdirSync(folder);
    } catch {
      // Another run's claim, or an unfinished journal, is still there.
    }
  }
}

function claim(folder: string, own: string, host: string): boolean {
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, own), "");
  } catch (error) {
    // Another run removed the empty folder between the two calls. Try again.
    if (errorCode(error) === "ENOENT" && statOf(join(folder, ".."))) return false;
    throw error;
  }
  for (const { name } of readFolder(folder)) {
    const [, pid, machine] = CLAIM.exec(name) ?? [];
    if (pid === undefined || name === own) continue;
    const age = Date.now() - (statOf(join(folder, name))?.mtimeMs ?? 0);
    const isTaken = age < STALE_MS && (machine !== host || isRunning(Number(pid)));
    rmSync(join(folder, isTaken ? own : name), { force: true });
    if (isTaken) return false;
  }
  return true;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}
