#!/usr/bin/env node
import { loadPart } from "./parts.ts";
import { tuneEngine } from "./tune-engine.ts";

tuneEngine();
// Once all is written, this spares Node from taking its heap apart.
process.once("beforeExit", () => process.exit());
void loadPart<typeof import("../cli.ts")>("cli").main(process.argv.slice(2));
