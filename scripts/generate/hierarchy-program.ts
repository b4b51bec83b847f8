/** Programs of classes: overrides, hidden fields, default methods, overloads, constructor chains and inner classes. */
import { concatenation, update, valueFor } from "./expressions.ts";
import { PARAMETER_TYPES, overloadArgument, shown } from "./overloads.ts";
import type { Draft } from "./program.ts";
import type { Random } from "./random.ts";
import { type Method, type Scope, type Variable, block, emptyScope, insideClass, withVariables } from "./scope.ts";
import { declareLocal, guarded } from "./statements.ts";
import { type ValueType, anyPrimitive, anyType, nameOf } from "./types.ts";

interface Field extends Variable {
  readonly modifiers: string;
}

interface Class {
  readonly name: string;
  readonly parent?: Class;
  readonly interfaces: readonly string[];
  readonly fields: readonly Field[];
  /** The type of each one's parameter. */
  readonly constructors: readonly string[];
  readonly overloads: readonly string[];
}

const INT: ValueType = { primitive: "int" };
/** A method calls only later ones, and the one that it overrides. */
const VIRTUAL = ["first", "second", "third"];
const INTERFACES = ["I0", "I1"];

const lineage = (type?: Class): Class[] => (type ? [type, ...lineage(type.parent)] : []);
const virtual = (text: string): Method => ({ text, parameters: [], result: INT });

export function hierarchyProgram(random: Random): Draft {
  const classes: Class[] = [];
  for (let index = 0, count = random.between(2, 4); index < count; index++) {
    classes.push(planClass(random, `C${index}`, random.percent(70) ? classes.at(-1) : random.pick(classes)));
  }
  const types = [
    ...INTERFACES.map((name) => ({ name, text: declareInterface(random, name) })),
    ...classes.map((type) => ({ name: type.name, text: declareClass(random, type) })),
  ];
  const main = random.repeat(2, 3, () => guarded(use(random, random.pick(classes.slice(1))).join("\n")));
  return { members: [], main, types };
}

function planClass(random: Random, name: string, parent?: Class): Class {
  const fields = random.subset(["x", "y", "z"], 60).map((text): Field => {
    const modifiers = random.pick(["", "", "", "", "protected ", "final ", "static "]);
    return {
      text,
      type: { ...anyType(random), isBoxed: random.percent(6) },
      modifiers,
      isFinal: modifiers === "final ",
    };
  });
  const some = (most: number): string[] => random.shuffled(PARAMETER_TYPES).slice(0, random.between(1, most));
  return { name, parent, interfaces: random.subset(INTERFACES, 35), fields, constructors: some(3), overloads: some(3) };
}

/** The fields that `qualifier` reaches, if it has this static type. */
function fieldsOf(type: Class | undefined, qualifier: string): Variable[] {
  const all = lineage(type).flatMap(({ fields }) => fields);
  const visible = all.filter((field) => field === all.find(({ text }) => text === field.text));
  return visible.map((field) => ({ ...field, text: qualifier + field.text }));
}

function instanceScope(random: Random, type: Class, callable: readonly string[]): Scope {
  const { name, parent } = type;
  const variables = [
    ...(parent ? fieldsOf(parent, random.pick(["super.", `((${parent.name}) this).`])) : []),
    ...fieldsOf(type, random.pick(["this.", `${name}.this.`])),
  ];
  return { ...emptyScope(random), variables, methods: callable.map(virtual) };
}

function declareInterface(random: Random, name: string): string {
  return block(`interface ${name}`, [
    "int third();",
    `default String tag() { return "${name}" + ${random.pick(["third()", "own()", `${name}.shared()`])}; }`,
    `private int own() { return third() + ${name.at(-1)}; }`,
    `static int shared() { return ${random.below(9)}; }`,
  ]);
}

function declareClass(random: Random, type: Class): string {
  const { name, parent, interfaces } = type;
  const scope = instanceScope(random, type, VIRTUAL);
  const fields = type.fields.map(({ modifiers, text, type: fieldType }) => {
    const isBlank = modifiers !== "final " && !fieldType.isBoxed && random.percent(25);
    const value = valueFor(
      modifiers === "static " ? emptyScope(random) : scope,
      fieldType,
      Number(modifiers !== "static "),
    );
    return `${modifiers}${nameOf(fieldType)} ${text}${isBlank ? "" : ` = ${value}`};`;
  });
  const blocks = random.repeat(0, 1, () => `{ ${effect(scope)} }`);
  const overloads = type.overloads.map(
    (parameter) => `String pick(${parameter} p) { return "${name} ${parameter} " + ${shown(parameter, "p")}; }`,
  );
  const supertypes = `${parent ? ` extends ${parent.name}` : ""}${interfaces.length > 0 ? ` implements ${interfaces.join(", ")}` : ""}`;
  return block(`class ${name}${supertypes}`, [
    ...random.shuffled([...fields, ...blocks]),
    ...type.constructors.map((_, index) => declareConstructor(scope, type, index)),
    ...random.subset(VIRTUAL, parent ? 50 : 100).map((method) => declareOverride(random, type, method)),
    ...declareTag(random, type),
    ...overloads,
    `private int secret() { return ${name.at(-1)}; }`,
    ...(parent ? [] : [innerClass(scope)]),
  ]);
}

function effect(scope: Scope): string {
  const change = scope.random.percent(60) ? update(scope, anyPrimitive(scope.random), 1) : undefined;
  return change ? `${change.text};` : `print(${concatenation(scope, 1)});`;
}

/** `this(...)` goes to an earlier constructor by its exact type, so there is no cycle. */
function declareConstructor(scope: Scope, { name, parent, constructors }: Class, index: number): string {
  const { random } = scope;
  const parameter = constructors[index];
  const earlier = constructors.slice(0, index).filter((type) => type !== "Object...");
  const chain = random.choose<string>(
    [earlier.length > 0 && 3, () => `this(${exactArgument(random, random.pick(earlier))}); `],
    [3, () => (parent ? `super(${overloadArgument(random, parent.constructors)}); ` : "")],
  );
  const prologue = chain && random.percent(25) ? `print("before ${name}"); ` : "";
  const body = random.percent(75) ? `print("${name} ${parameter} " + ${shown(parameter, "p")}); ${effect(scope)} ` : "";
  return `${name}(${parameter} p) { ${prologue}${chain}${body}}`;
}

function exactArgument(random: Random, type: string): string {
  if (type === "boolean") return "true";
  return `(${type}) ${/^[a-z]+$/.test(type) ? `trace(${random.between(65, 90)})` : "null"}`;
}

function declareOverride(random: Random, type: Class, method: string): string {
  const later = VIRTUAL.slice(VIRTUAL.indexOf(method) + 1);
  const inherited = type.parent ? [`super.${method}`] : [];
  const scope = withVariables(instanceScope(random, type, [...later, "secret", ...inherited]), ...fieldsOf(type, ""));
  const next = random.pick([...later, ...inherited, "secret"]);
  return `public int ${method}() { ${random.percent(40) ? `${effect(scope)} ` : ""}return ${next}() * 31 + (${valueFor(scope, INT, 1)}); }`;
}

const interfacesOf = (type?: Class): string[] => [...new Set(lineage(type).flatMap(({ interfaces }) => interfaces))];

/** Settles the conflict between two default methods, or overrides a single one. */
function declareTag(random: Random, type: Class): string[] {
  const inherited = interfacesOf(type.parent);
  const added = type.interfaces.filter((name) => !inherited.includes(name));
  const count = inherited.length + added.length;
  if (count === 0 || (!(count > 1 && added.length > 0) && random.percent(60))) return [];
  const calls = [...added.map((name) => `${name}.super.tag()`), ...(inherited.length > 0 ? ["super.tag()"] : [])];
  return [`public String tag() { return "${type.name}" + ${random.shuffled(calls).join(" + ")}; }`];
}

function innerClass(outer: Scope): string {
  const scope = insideClass(outer);
  return block("class Inner", [
    `int seen = ${valueFor(scope, INT, 1)};`,
    'Inner() { print("Inner " + look()); }',
    `int look() { return seen + secret() + (${valueFor(scope, INT, 1)}); }`,
  ]);
}

/** Creates an object, often of a local or anonymous subclass with captures, and uses it by several static types. */
function use(random: Random, type: Class): string[] {
  const local = declareLocal(emptyScope(random), 0);
  const captured: Variable = { ...local.variable, isFinal: true, isChangingLocal: false };
  const inside = withVariables(emptyScope(random), ...fieldsOf(type, ""), captured);
  const argument = overloadArgument(random, type.constructors);
  const method = random.pick(VIRTUAL);
  const members = `int own = ${valueFor(inside, INT, 1)}; public int ${method}() { print("" + ${captured.text}); return super.${method}() + own; }`;
  const creation = random.choose<string[]>(
    [3, () => [`${type.name} it = new ${type.name}(${argument});`]],
    [2, () => [`${type.name} it = new ${type.name}(${argument}) { ${members} };`]],
    [
      1,
      () => [
        `class Local extends ${type.name} { Local() { super(${argument}); } ${members} }`,
        `${type.name} it = new Local();`,
      ],
    ],
  );
  const views = lineage(type).map((view) => ({ view, text: view === type ? "it" : `((${view.name}) it)` }));
  const picks = random.repeat(2, 3, () => {
    const { view, text } = random.pick(views);
    const overloads = lineage(view).flatMap((owner) => owner.overloads);
    return `${text}.pick(${overloadArgument(random, overloads)})`;
  });
  const fields = views.flatMap(({ view, text }) => view.fields.map((field) => `${text}.${field.text}`));
  const tags = interfacesOf(type).map((name) => `((${name}) it).tag()`);
  const inner = random.choose<string>(
    [2, () => `((java.util.function.IntSupplier) it::${random.pick(VIRTUAL)}).getAsInt()`],
    [1, () => "it.new Inner().look()"],
    [
      1,
      () =>
        `it.new Inner() { int more = 5; int look() { print("" + ${captured.text}); return super.look() + more; } }.look()`,
    ],
  );
  const print = (parts: readonly string[]): string => `print("" + ${parts.join(' + " " + ')});`;
  return [
    local.text,
    ...creation,
    print(picks),
    print([inner, ...tags, "(it instanceof I0)"]),
    print(["it.first()", ...fields]),
  ];
}
