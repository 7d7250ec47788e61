export { type Call, type CallParameter, readCall, shortCall } from "./call-text.ts";
export { codeKey } from "./code-key.ts";
export { type BodyFinder, bodyFinder } from "./declaration-body.ts";
export { isEntityName } from "./entity-name.ts";
export { readMember, withModifiers } from "./member-text.ts";
export { type Name, namesIn, replaceNames } from "./names.ts";
export { stringContent, type Token, tokenize } from "./tokenize.ts";
export { typeKey } from "./type-key.ts";
export { isOpenEnded, joinTypes, oneLine, outerTokens, readReference, splitType } from "./type-text.ts";
