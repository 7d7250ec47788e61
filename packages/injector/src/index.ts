export { planInjection } from "./inject.ts";
