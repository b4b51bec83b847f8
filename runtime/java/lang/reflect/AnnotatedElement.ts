import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { withComponent } from "../../../core/type-info.ts";
import type { Annotation } from "../annotation/Annotation.ts";
import type { Class } from "../Class.ts";
import type { JavaObject } from "../Object.ts";

export interface AnnotatedElement extends JavaObject {
  getAnnotation<A>(type: Class<A>): A | null;
  getAnnotations(): Annotation[];
  getDeclaredAnnotations(): Annotation[];
}
export abstract class AnnotatedElement extends JavaInterface {
  isAnnotationPresent(type: Class<Annotation>): boolean {
    return this.getAnnotation(type) !== null;
  }

  getDeclaredAnnotation<A>(type: Class<A>): A | null {
    return annotationOf(type, declaredOn(this, type));
  }

  getAnnotationsByType<A>(type: Class<A>): A[] {
    return this.getDeclaredAnnotationsByType(type);
  }

  getDeclaredAnnotationsByType<A>(type: Class<A>): A[] {
    const { $info } = type;
    const found = declaredOn(this, type).flatMap((annotation): unknown[] => {
      if (annotation.annotationType() === (type as Class<unknown>)) return [annotation];
      return isContainer(annotation, type) ? annotation.value() : [];
    });
    return withComponent($info, found as A[]);
  }
}
defineInterface(AnnotatedElement, "java.lang.reflect.AnnotatedElement");

/** An element of ours can answer for one annotation where it cannot list them all. */
interface Searchable {
  $declaredAnnotations?(sought: Class<unknown>): readonly Annotation[];
}

function declaredOn(element: AnnotatedElement & Searchable, sought: Class<unknown>): readonly Annotation[] {
  return element.$declaredAnnotations?.(sought) ?? element.getDeclaredAnnotations();
}

export function annotationOf<A>(type: Class<A>, annotations: readonly Annotation[]): A | null {
  const { $info } = type;
  return (annotations.find((each) => each.annotationType().$info === $info) as A | undefined) ?? null;
}

function isContainer(candidate: Annotation, type: Class<unknown>): candidate is Annotation & { value(): unknown[] } {
  if (!("value" in candidate) || /^javax?\./.test(type.getName())) return false;
  return declaredOn(type, type).some(
    (each) =>
      each.annotationType().getName() === "java.lang.annotation.Repeatable" &&
      (each as Annotation & { value(): unknown }).value() === candidate.annotationType(),
  );
}
