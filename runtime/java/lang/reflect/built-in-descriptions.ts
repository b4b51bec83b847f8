// The JDK classes that are described in full, and once for all programs.
import { clone, equals, getClass, hashCode, notify, notifyAll, toString, wait } from "../Object.ts";
import type { AnnotationDescription, ClassDescription, MemberDescription } from "./descriptions.ts";

const PACKAGE = "java.lang.annotation";
const INTERRUPTED = "throws java.lang.InterruptedException";
const NO_MEMBERS = { fields: [], methods: [], constructors: [], classes: [] };

const OBJECT: ClassDescription = {
  ...NO_MEMBERS,
  modifiers: "public",
  constructors: ["public new()"],
  methods: [
    ["protected void finalize() throws java.lang.Throwable", { run: finalize }],
    ["private final native void wait0(long) " + INTERRUPTED, { missing: true }],
    ["public boolean equals(java.lang.Object)", { run: equals }],
    ["public java.lang.String toString()", { run: toString }],
    ["public native int hashCode()", { run: hashCode }],
    ["public final native java.lang.Class<?> getClass()", { run: getClass }],
    ["protected native java.lang.Object clone() throws java.lang.CloneNotSupportedException", { run: clone }],
    ["public final native void notify()", { run: notify }],
    ["public final native void notifyAll()", { run: notifyAll }],
    ["public final void wait(long) " + INTERRUPTED, { run: wait }],
    ["public final void wait(long, int) " + INTERRUPTED, { run: wait }],
    ["public final void wait() " + INTERRUPTED, { run: wait }],
  ],
};

function finalize(self: { finalize?(): void }): void {
  self.finalize?.();
}

function annotationInterface(targets: readonly string[], ...methods: MemberDescription[]): ClassDescription {
  const annotations: AnnotationDescription[] = [
    { type: `${PACKAGE}.Documented` },
    { type: `${PACKAGE}.Retention`, values: { value: "RUNTIME" } },
    { type: `${PACKAGE}.Target`, values: { value: targets } },
  ];
  return { ...NO_MEMBERS, modifiers: "public abstract interface #annotation", annotations, methods };
}

const META = ["ANNOTATION_TYPE"];

export const BUILT_IN_DESCRIPTIONS: Readonly<Record<string, ClassDescription>> = {
  "java.lang.Object": OBJECT,
  [`${PACKAGE}.Annotation`]: {
    ...NO_MEMBERS,
    modifiers: "public abstract interface",
    methods: [
      "public abstract boolean equals(java.lang.Object)",
      "public abstract java.lang.String toString()",
      "public abstract int hashCode()",
      `public abstract java.lang.Class<? extends ${PACKAGE}.Annotation> annotationType()`,
    ],
  },
  [`${PACKAGE}.Documented`]: annotationInterface(META),
  [`${PACKAGE}.Inherited`]: annotationInterface(META),
  [`${PACKAGE}.Retention`]: annotationInterface(META, `public abstract ${PACKAGE}.RetentionPolicy value()`),
  [`${PACKAGE}.Target`]: annotationInterface(META, `public abstract ${PACKAGE}.ElementType[] value()`),
  [`${PACKAGE}.Repeatable`]: annotationInterface(
    META,
    `public abstract java.lang.Class<? extends ${PACKAGE}.Annotation> value()`,
  ),
  "java.lang.FunctionalInterface": annotationInterface(["TYPE"]),
  "java.lang.SafeVarargs": annotationInterface(["CONSTRUCTOR", "METHOD"]),
  "java.lang.Deprecated": annotationInterface(
    ["CONSTRUCTOR", "FIELD", "LOCAL_VARIABLE", "METHOD", "PACKAGE", "MODULE", "PARAMETER", "TYPE"],
    ["public abstract java.lang.String since()", { default: "" }],
    ["public abstract boolean forRemoval()", { default: false }],
  ),
};

/** For arrays, primitive types and the classes that the runtime makes up. */
export const withoutMembers = (modifiers: string): ClassDescription => ({ ...NO_MEMBERS, modifiers });
