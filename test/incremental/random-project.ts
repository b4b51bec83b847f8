/** A small project that is edited at random. Most edits can change the output of a file that they do not touch. */
import { Random } from "../../scripts/generate/random.ts";

interface Use {
  readonly form: number;
  readonly target: string;
}

interface Model {
  readonly home: string;
  readonly name: string;
  base?: string;
  limit: number;
  limitFrom?: string;
  result: number;
  state: number;
  width: "int" | "long";
  overloads: number[];
  uses: Use[];
  far?: Use;
  blankLines: number;
  fault?: number;
}

const RESULTS = ["return s;", "return null;", 'return "fixed";', "return s.isEmpty() ? null : s;"];
const STATES = ["0", "count()", "LIMIT + 1", "new int[2].length"];
const OVERLOADS = [
  "public int size() { return 0; }",
  "public static String text(Object o) { return String.valueOf(o); }",
  "public static String text() { return null; }",
  "public int label() { return 1; }",
  "public static int sum(int a, int b) { return a + b; }",
];
const FAULTS = [
  "int broken = ;",
  "missing();",
  'int wrong = "text";',
  "new Absent().run();",
  "throw new Error(); count();",
];

/** `T` is the target. */
const USES = [
  "System.out.println(T.text(null));",
  'String s = T.text("a"); System.out.println(s.length());',
  "System.out.println(T.sum(1, 2));",
  "System.out.println(T.sum(new int[] {1}));",
  "System.out.println(new T().size(T.LIMIT) / 2);",
  "System.out.println(T.LIMIT * 1000 * 1000);",
  "T.Step step = () -> {}; step.run();",
  "new T().label = null;",
  "System.out.println(new T() { public String toString() { return label; } });",
  "System.out.println(T.state);",
  "T.names.add(null);",
  "for (String each : T.names) System.out.println(each.trim());",
  "System.out.println(T.class.getDeclaredFields().length);",
];

/** These reach files that the code does not name. */
const FAR_USES = [
  "System.out.println(any.getClass().getDeclaredMethods().length);",
  "System.out.println(any.getClass().getAnnotations().length);",
  'Class.forName("T");',
  "Class.forName(any.toString());",
  'System.out.println("T");',
  "((java.util.function.Consumer) any).accept(any);",
  "new java.io.ObjectOutputStream(System.out).writeObject(any);",
  'System.out.println(any.getClass().getResourceAsStream("/note.txt"));',
];

const PACKAGES = ["north", "south", "west"];
const MOST_CLASSES = 9;

const fullName = ({ home, name }: Model): string => `${home}.${name}`;

export class RandomProject {
  private readonly random: Random;
  private readonly models: Model[] = [];
  private readonly others: Record<string, string> = { "src/note.txt": "first" };
  /** Classes that were deleted, and whose users are not yet mended. */
  private readonly dangling = new Set<string>();
  private made = 0;

  constructor(seed: number) {
    this.random = new Random(seed);
    for (let i = 0; i < 6; i++) this.add(PACKAGES[i % PACKAGES.length]);
  }

  /** By path. The package `west` is under `library`, and the rest under `src`. */
  files(): Record<string, string> {
    const sources = this.models.map((model) => [
      `${model.home === "west" ? "library" : "src"}/${model.home}/${model.name}.java`,
      this.textOf(model),
    ]);
    return { ...Object.fromEntries(sources), ...this.others };
  }

  /** Makes one edit that changes some file, and names its kind. */
  edit(): string {
    const before = JSON.stringify(this.files());
    for (;;) {
      const isBroken = this.dangling.size > 0 || this.models.some(({ fault }) => fault !== undefined);
      const kind =
        isBroken && this.random.below(5) < 3
          ? "mend"
          : this.random.pick([...Object.keys(this.edits), "call", "call", "far"]);
      this.edits[kind](this.random.pick(this.models));
      if (JSON.stringify(this.files()) !== before) return kind;
    }
  }

  readonly edits: Record<string, (model: Model) => unknown> = {
    body: (model) => (model.result = this.random.below(RESULTS.length)),
    call: (model) => {
      const use = { form: this.random.below(USES.length), target: fullName(this.neighbourOf(model)) };
      model.uses = [use, ...model.uses].slice(0, 1 + this.random.below(3));
    },
    far: (model) => {
      if (this.random.below(2) === 0) for (const each of this.models) each.far = undefined;
      model.far = { form: this.random.below(FAR_USES.length), target: fullName(this.random.pick(this.models)) };
    },
    signature: (model) => (model.width = model.width === "int" ? "long" : "int"),
    constant: (model) => {
      model.limit = this.random.pick([1, 7, 5000]);
      model.limitFrom = this.random.below(2) === 0 ? this.elderOf(model) : undefined;
    },
    initializer: (model) => (model.state = this.random.below(STATES.length)),
    overload: (model) =>
      (model.overloads = [...new Set([this.random.below(OVERLOADS.length), ...model.overloads])].slice(0, 2)),
    subclass: (model) => this.models.length < MOST_CLASSES && (this.add(model.home).base = fullName(model)),
    supertype: (model) => (model.base = model.base ? undefined : this.elderOf(model)),
    add: (model) => this.models.length < MOST_CLASSES && this.add(model.home),
    delete: (model) => {
      if (this.models.filter(({ home }) => home === model.home).length < 2) return;
      this.models.splice(this.models.indexOf(model), 1);
      this.dangling.add(fullName(model));
    },
    lines: (model) => (model.blankLines = this.random.below(4)),
    error: (model) => (model.fault = this.random.below(FAULTS.length)),
    mend: () => {
      const kept = (name?: string): string | undefined => (this.dangling.has(name ?? "") ? undefined : name);
      for (const model of this.models) {
        Object.assign(model, { fault: undefined, base: kept(model.base), limitFrom: kept(model.limitFrom) });
        model.uses = model.uses.filter(({ target }) => kept(target));
      }
      this.dangling.clear();
    },
    settings: () => {
      if (this.random.below(2) === 0) this.others["src/note.txt"] = `note ${this.random.below(9)}`;
      else this.others[".prettierrc"] = JSON.stringify({ tabWidth: 2 + this.random.below(3) });
    },
  };

  private add(home: string): Model {
    const name = `Part${this.made++}`;
    const model: Model = {
      home,
      name,
      limit: 1,
      result: 0,
      state: 0,
      width: "int",
      overloads: [],
      uses: [],
      blankLines: 0,
    };
    this.models.push(model);
    return model;
  }

  /** Mostly of the same package, so that the project stays in several islands. */
  private neighbourOf({ home }: Model): Model {
    return this.random.pick(
      this.random.below(5) === 0 ? this.models : this.models.filter((each) => each.home === home),
    );
  }

  private elderOf(model: Model): string | undefined {
    const other = this.neighbourOf(model);
    return this.models.indexOf(other) < this.models.indexOf(model) ? fullName(other) : undefined;
  }

  private textOf(model: Model): string {
    const { home, name, base, limit, limitFrom, width, far, fault } = model;
    const written = (target: string): string => target.replace(`${home}.`, "");
    return `package ${home};
${"\n".repeat(model.blankLines)}
public class ${name} ${base ? `extends ${written(base)}` : "implements java.util.function.Consumer<String>"} {
  public interface Step { void run(); }
  public static final int LIMIT = ${limit}${limitFrom ? ` + ${written(limitFrom)}.LIMIT` : ""};
  public static int state = ${STATES[model.state]};
  ${base ? "" : "public static final java.util.List<String> names = new java.util.ArrayList<>();"}
  ${base ? "" : 'public String label = "plain";'}
  public static String text(String s) { ${RESULTS[model.result]} }
  public static int sum(int... values) { return values.length; }
  static int count() { System.out.println(); return 1; }
  public ${width} size(${width} n) { return n; }
  public void accept(String s) {}
  ${model.overloads.map((index) => OVERLOADS[index]).join("\n  ")}
  public static void main(String[] any) throws Exception { work(any); }
  static void work(Object any) throws Exception {
    ${model.uses.map(({ form, target }) => `{ ${USES[form].replace(/\bT\b/g, written(target))} }`).join("\n    ")}
    ${far ? FAR_USES[far.form].replace(/\bT\b/g, far.target) : ""}
    ${fault === undefined ? "" : FAULTS[fault]}
  }
}
`;
  }
}
