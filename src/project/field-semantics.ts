/**
 * V8 defines a class's fields in a function of their own, and a bare one first as `undefined`. Assigning them in the
 * constructor makes objects faster, and means the same for generated code unless a static field stands in the way.
 */

const NAME = String.raw`(?:readonly )?[\p{ID_Continue}$]+`;

/** Assigning it would reach the accessor by which the superclass initializes itself. */
const HIDING_STATIC = new RegExp(String.raw`\bstatic override ${NAME}\s*[!:=;]`, "u");

/** It would not exist when lazy initialization looks for the class's members. */
const BARE_STATIC = new RegExp(String.raw`\bstatic ${NAME}!?:[^=;]*;`, "u");

/** A match in a comment or a string costs only speed. */
export const canAssignFields = (typeScript: string): boolean =>
  !HIDING_STATIC.test(typeScript) && !BARE_STATIC.test(typeScript);
