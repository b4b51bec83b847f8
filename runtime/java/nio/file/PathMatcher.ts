import { JavaInterface, defineInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { Path } from "./Path.ts";

export type PathMatcherLike = PathMatcher | ((path: Path) => boolean);

export interface PathMatcher extends JavaObject {
  matches(path: Path): boolean;
}
export abstract class PathMatcher extends JavaInterface {
  static lambda(matches: PathMatcherLike): PathMatcher {
    return typeof matches === "function" ? lambda<PathMatcher>(PathMatcher, "matches", matches) : matches;
  }
}
defineInterface(PathMatcher, "java.nio.file.PathMatcher");
