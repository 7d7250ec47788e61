import { loadPart } from "./parts.ts";

export const { PodstageError, build, check, extract, render, sync } =
  loadPart<typeof import("../index.ts")>("index");
