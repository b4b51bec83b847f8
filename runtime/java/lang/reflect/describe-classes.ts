import { reflection } from "../../../core/reflection.ts";
import { Documented } from "../annotation/Documented.ts";
import { ElementType } from "../annotation/ElementType.ts";
import { Inherited } from "../annotation/Inherited.ts";
import { Repeatable } from "../annotation/Repeatable.ts";
import { Retention } from "../annotation/Retention.ts";
import { RetentionPolicy } from "../annotation/RetentionPolicy.ts";
import { Target } from "../annotation/Target.ts";
import { CloneNotSupportedException } from "../CloneNotSupportedException.ts";
import { Deprecated } from "../Deprecated.ts";
import { FunctionalInterface } from "../FunctionalInterface.ts";
import { InterruptedException } from "../InterruptedException.ts";
import { SafeVarargs } from "../SafeVarargs.ts";
import { BUILT_IN_DESCRIPTIONS } from "./built-in-descriptions.ts";
import { addDescriptions, modelOf } from "./class-model.ts";
import type { ModuleDescription } from "./descriptions.ts";

/** Makes a module's classes known to reflection. Only this function brings reflection into a bundle. */
export function describeClasses(module: ModuleDescription): void {
  if (module.version !== 1)
    throw new Error(`This javats runtime cannot read version ${module.version as number} of reflection's metadata.`);
  if (reflection.modelOf === undefined) {
    reflection.modelOf = modelOf;
    addDescriptions({
      version: 1,
      details: ["annotations", "generics"],
      uses: () => [
        CloneNotSupportedException,
        Deprecated,
        Documented,
        ElementType,
        FunctionalInterface,
        Inherited,
        InterruptedException,
        Repeatable,
        Retention,
        RetentionPolicy,
        SafeVarargs,
        Target,
      ],
      classes: BUILT_IN_DESCRIPTIONS,
    });
  }
  addDescriptions(module);
}
