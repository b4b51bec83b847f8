/** Programs of class initialization (JLS §12.4): lazy, cyclic and failing, with and without visible effects. */
import type { Draft } from "./program.ts";
import type { Random } from "./random.ts";
import { block } from "./scope.ts";
import { guarded } from "./statements.ts";

interface Type {
  readonly name: string;
  readonly kind: "class" | "interface" | "enum";
  readonly supertypes: readonly Type[];
  /** Whether its initializers may print or throw, and how far they reach. Quiet ones tempt a compiler to be eager. */
  readonly manner: "alone" | "quiet" | "loud";
}

export function initializationProgram(random: Random): Draft {
  const types: Type[] = [];
  for (let index = 0, count = random.between(3, 6); index < count; index++) {
    const kind =
      index === 0 ? "class" : random.pick(["class", "class", "class", "interface", "interface", "enum"] as const);
    const ofKind = (wanted: Type["kind"]): Type[] =>
      random.subset(
        types.filter((type) => type.kind === wanted),
        45,
      );
    const supertypes = [
      ...(kind === "class" ? ofKind("class").slice(-1) : []),
      ...random.shuffled(ofKind("interface")),
    ];
    types.push({
      name: `T${index}`,
      kind,
      supertypes,
      manner: random.pick(["alone", "quiet", "loud", "loud"] as const),
    });
  }
  const main = random.repeat(5, 8, () =>
    guarded(random.percent(30) ? write(random, types) : `print("" + ${read(random, types)});`),
  );
  const summary = types.map(({ name }) => guarded(`print(${name}.a${name} + " " + ${name}.b${name});`));
  return {
    members: [],
    main: [...main, ...summary],
    types: types.map((type) => ({ name: type.name, text: declare(random, type, types) })),
  };
}

const ancestry = (type: Type): Type[] => [type, ...type.supertypes.flatMap(ancestry)];

/** A field named through a subtype initializes only the type that declares it. */
function field(random: Random, types: readonly Type[], letters: readonly string[]): string {
  const type = random.pick(types);
  return `${type.name}.${random.pick(letters)}${random.pick(ancestry(type)).name}`;
}

/** An `int` expression that may or may not initialize a type. */
function read(random: Random, types: readonly Type[]): string {
  const { name, kind } = random.pick(types);
  return random.choose<string>(
    [8, () => field(random, types, ["a", "b", "b", "k"])],
    [2, () => `${name}.get${name}(${random.pick(["1", "trace(2)", field(random, types, ["a"])])})`],
    [1, () => `${name}.list${name}[0]`],
    [kind === "class" && 3, () => `new ${name}(${random.pick(["1", "trace(3)"])}).own`],
    [kind === "class" && 1, () => `((${name}) null).a${name}`],
    [
      kind === "enum" && 3,
      () => random.pick([`${name}.ONE.own`, `${name}.values().length`, `${name}.valueOf("TWO").own`]),
    ],
    [1, () => random.pick([`new ${name}[1].length`, `${name}.class.getSimpleName().length()`])],
    [1, () => `((java.util.function.IntUnaryOperator) ${name}::get${name}).applyAsInt(trace(4))`],
  );
}

function write(random: Random, types: readonly Type[]): string {
  const { name } = random.pick(types.filter(({ kind }) => kind !== "interface"));
  const value = random.pick(["7", "trace(8)", read(random, types)]);
  const place = random.percent(80) ? `${name}.a${name}` : `${name}.list${name}[0]`;
  return random.pick([`${place} = ${value};`, `${place} += ${value};`, `${place}++;`]);
}

function declare(random: Random, type: Type, types: readonly Type[]): string {
  const { name, kind, supertypes, manner } = type;
  // In an enum, javac takes even a qualified name for a forward reference.
  const all = kind === "enum" ? types.filter((other) => other !== type) : types;
  const reach = manner === "alone" && kind !== "enum" ? [type] : all;
  const isLoud = manner === "loud";
  const value = (): string => {
    const number = String(random.between(1, 99));
    const plain = random.choose<string>(
      [2, () => number],
      [2, () => `${field(random, reach, ["a", "b", "k"])} + ${number}`],
      [manner !== "alone" && 2, () => `${read(random, all)} + ${number}`],
    );
    if (manner !== "alone" && random.percent(4)) return `1000 / (${plain} - ${number})`;
    return isLoud && random.percent(60) ? `trace(${plain})` : plain;
  };
  const failure = random.pick(["IllegalStateException", "AssertionError"]);
  const initializer = (): string =>
    random.choose<string>(
      [isLoud && 4, () => `print("${name}");`],
      [4, () => write(random, reach)],
      [isLoud && 1, () => guarded(`print("" + ${read(random, all)});`)],
      [isLoud && 1, () => `if (get${name}(1) % 2 == 0) throw new ${failure}("${name}");`],
    );
  const statics = random.shuffled([
    `static int a${name}${kind === "interface" || random.percent(80) ? ` = ${value()}` : ""};`,
    `static final int b${name} = ${value()};`,
    `static final int k${name} = ${random.between(1, 9)};`,
    `static final int[] list${name} = { ${value()} };`,
    ...(kind === "interface" ? [] : random.repeat(0, 2, () => `static { ${initializer()} }`)),
  ]);
  const list = (keyword: string, wanted: Type["kind"]): string => {
    const names = supertypes.filter((supertype) => supertype.kind === wanted).map((supertype) => supertype.name);
    return names.length > 0 ? ` ${keyword} ${names.join(", ")}` : "";
  };
  const seen = (): string => field(random, reach, ["a", "b", "k"]);
  const getter = `static int get${name}(int p) { return p${random.percent(70) ? ` + ${seen()}` : ""}; }`;
  if (kind === "interface") {
    const method = random.percent(50) ? [`default void run${name}() {}`] : [];
    return block(`interface ${name}${list("extends", "interface")}`, [...statics, getter, ...method]);
  }
  const parent = list("extends", "class");
  // The constructor of an enum may not name the enum's own static fields.
  const own = kind === "enum" ? `get${name}(p)` : `p + ${seen()}`;
  return block(`${kind} ${name}${parent}${list("implements", "interface")}`, [
    ...(kind === "enum" ? [`ONE(1), TWO(${isLoud ? "trace(2)" : "2"});`] : []),
    ...statics,
    `final int own; ${name}(int p) { ${parent && "super(p); "}own = ${own}; }`,
    getter,
  ]);
}
