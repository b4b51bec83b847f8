import { defineInterface, JavaFunction, JavaInterface, lambda } from "../../../../../../runtime/index.ts";
import { unchecked } from "../throwing-callable.ts";

export type ThrowingExtractorLike<F, T, E = unknown> = ThrowingExtractor<F, T, E> | ((input: F) => T);

export interface ThrowingExtractor<F, T, _E = unknown> extends JavaFunction<F, T> {
  extractThrows(input: F): T;
}
export abstract class ThrowingExtractor<F, T, _E = unknown> extends JavaInterface {
  static lambda<F, T, E>(extract: ThrowingExtractorLike<F, T, E>): ThrowingExtractor<F, T, E> {
    return typeof extract === "function" ? lambda(ThrowingExtractor, "extractThrows", extract) : extract;
  }

  apply(input: F): T {
    return unchecked(() => this.extractThrows(input));
  }
}
defineInterface(ThrowingExtractor, "org.assertj.core.api.iterable.ThrowingExtractor", { extends: [JavaFunction] });
