/**
 * Every JavaScript function has an `apply` method. Matching an arrow with an interface that has one too, TypeScript
 * would infer `any` from it. So such an interface's `...Like` type hides its arguments from inference, and an object
 * offers them through this member instead, which no value has.
 */
export interface Signature<F> {
  readonly $signature?: F;
}
