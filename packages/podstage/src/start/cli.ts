#!/usr/bin/env node
import { loadPart } from "./parts.ts";
import { tuneEngine } from "./tune-engine.ts";

tuneEngine();
await loadPart<typeof import("../cli.ts")>("cli").main(process.argv.slice(2));
