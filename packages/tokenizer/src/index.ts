export { codeKey } from "./code-key.ts";
export { type BodyFinder, bodyFinder } from "./declaration-body.ts";
export { readMember, withModifiers } from "./member-text.ts";
export { stringContent, type Token, tokenize } from "./tokenize.ts";
export { substitute, withTypeArguments } from "./type-arguments.ts";
export { typeKey } from "./type-key.ts";
export { isOpenEnded, oneLine, outerTokens, readReference, splitType } from "./type-text.ts";
