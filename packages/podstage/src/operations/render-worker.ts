// The second thread of a large render.
import { parentPort, workerData } from "node:worker_threads";
import { planRender } from "@podstage/renderer";
import { renderInputOf } from "./render-input.ts";
import { renderShare, type Share } from "./render-threads.ts";

const share: Share = workerData;
parentPort?.postMessage(await renderShare(share, planRender(renderInputOf(share.job))));
