/** `@Slf4j`: a `log` field, and a logger in Java that prints what slf4j-simple prints. */
import type { SourceFile } from "../syntax/source.ts";
import type { Target } from "./target.ts";
import { quoted } from "./templates.ts";

export function addLog(target: Target): void {
  const use = target.uses.get("extern.slf4j.Slf4j");
  const access = use?.access("access") ?? "private";
  if (!use || access === "none" || target.fields.some(({ name }) => name === "log")) return;
  // With a string for an argument, the class needs no lazy initialization.
  const topic = use.text("topic") || target.context.names.binaryName([...target.enclosing, target.header]);
  const logger = `org.slf4j.LoggerFactory.getLogger(${topic ? quoted(topic) : `${target.name}.class`})`;
  const field = target.context.templates.members(`${access} static final org.slf4j.Logger log = ${logger};`, use.span);
  // First, so that every static initializer can use it.
  target.members.splice(target.members.findLastIndex(({ kind }) => kind === "enumConstant") + 1, 0, ...field);
}

const levelMethods = (level: string, index: number): string => `
    public boolean is${level}Enabled() {
        return threshold <= ${index};
    }

    public void ${level.toLowerCase()}(String format, Object... args) {
        if (is${level}Enabled()) print("${level.toUpperCase()}", format, args);
    }
`;

const LEVELS = ["Trace", "Debug", "Info", "Warn", "Error"];

const LOGGER = String.raw`package org.slf4j;

import java.util.Arrays;

/** Logs to standard error. */
public final class Logger {
    /** The lowest level that is printed, from 0 for trace to 4 for error. */
    public static int threshold = 2;

    private final String name;

    Logger(String name) {
        this.name = name;
    }

    public String getName() {
        return name;
    }
${LEVELS.map(levelMethods).join("")}
    private void print(String level, String format, Object[] args) {
        int count = args == null ? 0 : args.length;
        Throwable cause = count > 0 && args[count - 1] instanceof Throwable last ? last : null;
        String message = fill(format, args, cause == null ? count : count - 1);
        System.err.println("[" + Thread.currentThread().getName() + "] " + level + " " + name + " - " + message);
        if (cause != null) cause.printStackTrace();
    }

    /** Puts an argument for each {} that no backslash escapes. */
    private static String fill(String format, Object[] args, int count) {
        if (format == null) return "null";
        String text = "";
        int start = 0;
        int used = 0;
        while (used < count) {
            int hole = format.indexOf("{}", start);
            if (hole < 0) break;
            boolean hasBackslash = format.startsWith("\\", hole - 1);
            text += format.substring(start, hasBackslash ? hole - 1 : hole);
            text += hasBackslash && !format.startsWith("\\", hole - 2) ? "{}" : show(args[used++]);
            start = hole + 2;
        }
        return text + format.substring(start);
    }

    private static String show(Object value) {
        try {
            // This shows the elements of any kind of array.
            String listed = Arrays.deepToString(new Object[] {value});
            return listed.substring(1, listed.length() - 1);
        } catch (RuntimeException e) {
            return "[FAILED toString()]";
        }
    }
}
`;

const FACTORY = `package org.slf4j;

public final class LoggerFactory {
    private LoggerFactory() {}

    public static Logger getLogger(Class<?> owner) {
        return new Logger(owner.getName());
    }

    public static Logger getLogger(String name) {
        return new Logger(name);
    }
}
`;

export const LOGGER_SOURCES: readonly SourceFile[] = [
  { path: "<javats>/org/slf4j/Logger.java", text: LOGGER },
  { path: "<javats>/org/slf4j/LoggerFactory.java", text: FACTORY },
];
