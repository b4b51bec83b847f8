import { defineClass, later } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { InputStream } from "../io/InputStream.ts";
import type { JavaURL } from "../net/URL.ts";
import type { Enumeration } from "../util/Enumeration.ts";
import { Class } from "./Class.ts";
import { ClassNotFoundException } from "./ClassNotFoundException.ts";
import { JavaObject } from "./Object.ts";

/** What `defineResources` provides. Every program has `ClassLoader`, so it holds none of that code itself. */
export interface ClassPath {
  open(name: string): InputStream | null;
  locate(name: string): Enumeration<JavaURL>;
}

let systemLoader: ClassLoader | undefined;

/** The application's loader, which is the only one. */
export class ClassLoader extends later(() => JavaObject) {
  $classPath: ClassPath | undefined;

  /** @hidden */
  protected constructor() {
    super();
  }

  static getSystemClassLoader(): ClassLoader {
    return (systemLoader ??= new ClassLoader());
  }

  static getSystemResource(name: string): JavaURL | null {
    return ClassLoader.getSystemClassLoader().getResource(name);
  }

  static getSystemResources(name: string): Enumeration<JavaURL> {
    return ClassLoader.getSystemClassLoader().getResources(name);
  }

  static getSystemResourceAsStream(name: string): InputStream | null {
    return ClassLoader.getSystemClassLoader().getResourceAsStream(name);
  }

  /** The name that a class's own lookup stands for. */
  static $resolve(owner: Class<unknown>, name: string): string {
    if (nonNull(name).startsWith("/")) return name.slice(1);
    const folder = owner.getPackageName().replaceAll(".", "/");
    return folder === "" ? name : `${folder}/${name}`;
  }

  getName(): string | null {
    return "app";
  }

  loadClass(name: string): Class<unknown> {
    if (nonNull(name).startsWith("[")) throw new ClassNotFoundException(name);
    return Class.forName(name, false);
  }

  getResource(name: string): JavaURL | null {
    const found = this.$classPath?.locate(nonNull(name));
    return found?.hasMoreElements() ? found.nextElement() : null;
  }

  getResources(name: string): Enumeration<JavaURL> {
    return this.$classPath!.locate(nonNull(name));
  }

  getResourceAsStream(name: string): InputStream | null {
    return this.$classPath?.open(nonNull(name)) ?? null;
  }
}
defineClass(ClassLoader, "java.lang.ClassLoader");
