import { formatPlace, PodstageError } from "@podstage/model";
import { errorCode } from "@podstage/project";
import { escapeControls, paint, warn } from "./output.ts";

const WAYS_OUT: Readonly<Record<string, string>> = {
  ENOSPC: "Free some disk space, and run the command again.",
  EDQUOT: "Free some disk space, and run the command again.",
  EACCES: "Check the permissions of that path.",
  EPERM: "Check the permissions of that path, and that no other program holds it.",
  EROFS: "Choose a docs folder that can be written with --docs.",
};

export function reportFailure(error: unknown): void {
  const { place, reason } = describeFailure(error);
  const message = place ? `${formatPlace(place)}: ${reason}` : reason;
  warn(`${paint("red", "error", process.stderr)}: ${escapeControls(message)}`);
}

/** Says why a command could not run. Only a fault of podstage's own gets a stack trace. */
export function describeFailure(error: unknown): Pick<PodstageError, "place" | "reason"> {
  if (error instanceof PodstageError) return error;
  const reason =
    error instanceof Error && "syscall" in error
      ? `${error.message}. ${WAYS_OUT[errorCode(error) ?? ""] ?? "Put that right, and run the command again."}`
      : `podstage has a fault. Please report it with this text:\n${error instanceof Error ? error.stack : String(error)}`;
  return { place: undefined, reason };
}
