const RESERVED_WORDS = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends false finally for function if
  implements import in instanceof interface let new null package private protected public return static super switch this throw
  true try typeof var void while with yield`.split(/\s+/),
);

/** Whether a dotted name can stand in code. A module may export `try`, but nothing can be declared by that name. */
export function isEntityName(name: string): boolean {
  return (
    /^[\p{ID_Start}$_][\p{ID_Continue}$.]*$/u.test(name) && !RESERVED_WORDS.has(name.split(".")[0] ?? "")
  );
}
