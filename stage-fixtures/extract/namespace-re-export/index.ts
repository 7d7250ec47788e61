export * as angle from "./angle.js";
