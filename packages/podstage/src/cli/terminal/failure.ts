import { PodstageError } from "@podstage/model";
import { errorCode } from "@podstage/project";
import { escapeControls, paint, warn } from "./output.ts";

const WAYS_OUT: Readonly<Record<string, string>> = {
  ENOSPC: "Free some disk space, and run the command again.",
  EDQUOT: "Free some disk space, and run the command again.",
  EACCES: "Check the permissions of that path.",
  EPERM: "Check the permissions of that path, and that no other program holds it.",
  EROFS: "Choose a docs folder that can be written with --docs.",
};

/** Says why a command could not run. Only a fault of podstage's own gets a stack trace. */
export function reportFailure(error: unknown): void {
  const label = paint("red", "error", process.stderr);
  if (error instanceof PodstageError) warn(`${label}: ${escapeControls(error.message)}`);
  else if (error instanceof Error && "syscall" in error) {
    warn(
      `${label}: ${escapeControls(error.message)}. ${WAYS_OUT[errorCode(error) ?? ""] ?? "Put that right, and run the command again."}`,
    );
  } else
    warn(
      `${label}: podstage has a fault. Please report it with this text:\n${error instanceof Error ? error.stack : String(error)}`,
    );
}
