export { toMillimetres } from "units";
export * from "./figures.js";
export * from "./measure.js";
