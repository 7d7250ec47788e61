import { resolved } from "@podstage/catalog";
import { fieldOfWhole, type Target } from "@podstage/model";
import { docsOfTarget } from "./groups.ts";

/** Whether a module, an entry or a member is deprecated as a whole, and not just in some of its overloads. */
export function isDeprecated(target: Target): boolean {
  if (target.is === "item") return fieldOfWhole(resolved(target).entry, "deprecated") !== undefined;
  return docsOfTarget(target).some(({ fields }) => fields.some(({ tag }) => tag === "deprecated"));
}
