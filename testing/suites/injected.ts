/** The objects behind `TestInfo`, `TestReporter` and `RepetitionInfo`. */
import {
  Arrays,
  Class,
  defineClass,
  JavaObject,
  LinkedHashSet,
  Optional,
  System,
  type int,
  type JavaMap,
  type JavaSet,
} from "../../runtime/index.ts";
import { RepetitionInfo } from "../org/junit/jupiter/api/RepetitionInfo.ts";
import { TestInfo } from "../org/junit/jupiter/api/TestInfo.ts";
import { TestReporter } from "../org/junit/jupiter/api/TestReporter.ts";
import type { Repetition, Subject } from "./scope.ts";

export class SubjectInfo extends JavaObject implements TestInfo {
  private readonly subject: Subject;

  constructor(subject: Subject) {
    super();
    this.subject = subject;
  }

  getDisplayName(): string {
    return this.subject.displayName;
  }

  getTags(): JavaSet<string> {
    return new LinkedHashSet(Arrays.asList(...this.subject.tags));
  }

  getTestClass(): Optional<Class<unknown>> {
    return Optional.of(Class.forName(this.subject.className));
  }
}
defineClass(SubjectInfo, "javats.testing.SubjectInfo", { implements: [TestInfo] });

export class RepetitionState extends JavaObject implements RepetitionInfo {
  private readonly repetition: Repetition;

  constructor(repetition: Repetition) {
    super();
    this.repetition = repetition;
  }

  getCurrentRepetition(): int {
    return this.repetition.current;
  }

  getTotalRepetitions(): int {
    return this.repetition.total;
  }

  getFailureCount(): int {
    return this.repetition.failureCount;
  }

  getFailureThreshold(): int {
    return this.repetition.failureThreshold;
  }
}
defineClass(RepetitionState, "javats.testing.RepetitionState", { implements: [RepetitionInfo] });

export class PrintingReporter extends JavaObject implements TestReporter {
  publishEntry_Map(entries: JavaMap<string, string>): void {
    entries.forEach((key, value) => this.publishEntry_String_String(key, value));
  }

  publishEntry_String(value: string): void {
    this.publishEntry_String_String("value", value);
  }

  publishEntry_String_String(key: string, value: string): void {
    System.out.println(`${key} = ${value}`);
  }
}
defineClass(PrintingReporter, "javats.testing.PrintingReporter", { implements: [TestReporter] });
