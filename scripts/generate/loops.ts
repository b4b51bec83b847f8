/** Loops. Each counts its rounds, so its own counter is free to start anywhere, overflow and be changed. */
import { atLeast, UNARY } from "./code.ts";
import { bounded, condition, expression, updateOf } from "./expressions.ts";
import { type Scope, type Variable, block, withJumps, withVariables } from "./scope.ts";
import { statements } from "./statements.ts";
import { nameOf } from "./types.ts";

const RUNS = [
  ["0", "3"],
  ["1", "2"],
  ["-2", "1"],
  ["-1", "0"],
  ["126", "129"],
  ["46340", "46342"],
  ["65534", "65536"],
  ["1073741822", "1073741825"],
  ["Integer.MAX_VALUE - 2", "Integer.MAX_VALUE"],
  ["Integer.MAX_VALUE - 3", "Integer.MAX_VALUE - 1"],
  ["Integer.MIN_VALUE", "Integer.MIN_VALUE + 2"],
  ["Integer.MIN_VALUE + 1", "Integer.MIN_VALUE + 3"],
];

interface Loop {
  readonly head: string;
  readonly tail?: string;
  readonly variable?: Variable;
  readonly opening?: readonly string[];
}

export function loop(outer: Scope, depth: number): string {
  const { random } = outer;
  const [label, rounds] = [random.percent(40) ? random.name("loop") : undefined, random.name("n")];
  const {
    head,
    tail,
    variable,
    opening = [],
  } = random.choose<Loop>(
    [6, () => countedLoop(outer)],
    [outer.arrays.length > 0 && 4, () => indexLoop(outer, random.pick(outer.arrays))],
    [outer.arrays.length > 0 && 2, () => forEach(outer, random.pick(outer.arrays))],
    [1, () => ({ head: random.pick(["while (true)", "for (;;)", `while (${rounds} < 2 | (${condition(outer)}))`]) })],
    [1, () => ({ head: "do", tail: ` while (${condition(outer)});` })],
  );
  const jumps = ["break;", "continue;", ...(label ? [`break ${label};`, `continue ${label};`] : [])];
  const scope = withJumps(variable ? withVariables(outer, variable) : outer, ...jumps);
  const body = [`if (++${rounds} > 4) break;`, ...opening, ...statements(scope, depth, 2)];
  return `int ${rounds} = 0;\n${block(label ? `${label}: ${head}` : head, body, tail)}`;
}

function countedLoop(scope: Scope): Loop {
  const { random } = scope;
  const primitive = random.percent(80) ? "int" : random.pick(["byte", "short", "char", "long", "float"] as const);
  const counter: Variable = {
    text: random.name("i"),
    type: { primitive },
    isFinal: random.percent(85),
    isChangingLocal: true,
  };
  const i = counter.text;
  const end = (edge: string): string => (random.percent(75) ? edge : atLeast(UNARY, expression(scope, "int", 1)));
  const rises = random.percent(60);
  const [low, high] = random.pick(RUNS).map(end);
  const [start, limit] = rises ? [low, high] : [high, low];
  const operator = random.percent(85) ? random.pick(rises ? ["<", "<="] : [">", ">="]) : random.pick(["!=", "<", ">"]);
  const step = random.pick(
    rises ? [`${i}++`, `${i}++`, `++${i}`, `${i} += 2`] : [`${i}--`, `${i}--`, `--${i}`, `${i} -= 3`],
  );
  const inside = withVariables(scope, counter);
  const also = random.percent(15) ? ` ${random.pick(["&&", "||"])} (${condition(inside)})` : "";
  const steps = random.percent(10) ? `${step}, ${updateOf(scope, i, counter.type, 0).text}` : step;
  const first = primitive === "int" ? start : `(${primitive}) (int) (${start})`;
  return {
    head: `for (${primitive} ${i} = ${first}; ${i} ${operator} ${limit}${also}; ${steps})`,
    variable: counter,
    opening: [`print(${i} + " " + 1.0 / (${bounded(inside, 1).text}) + " " + (${bounded(inside, 1).text}));`],
  };
}

/** Near misses of the loop whose indexes need no check. */
function indexLoop(scope: Scope, array: Variable): Loop {
  const { random } = scope;
  const [i, a] = [random.name("i"), array.text];
  const counter: Variable = { text: i, type: { primitive: "int" }, isFinal: random.percent(80), isChangingLocal: true };
  const inside = withVariables(scope, counter);
  const head = random.choose<string>(
    [
      6,
      () =>
        `${random.pick(["0", "0", "0", "1", "-1"])}; ${i} ${random.pick(["<", "<", "<", "<="])} ${a}.length; ${i}++`,
    ],
    [2, () => `${a}.length${random.pick([" - 1", " - 1", ""])}; ${i} >= ${random.pick(["0", "0", "-1"])}; ${i}--`],
    [1, () => `${bounded(scope, 0).text}; ${i} < ${a}.length${random.pick(["", " - 1", " + 1"])}; ++${i}`],
    [1, () => `0; ${i} < ${random.pick(scope.arrays).text}.length; ${i}++`],
  );
  const place = (): string => `${a}[${random.pick([i, i, i, i, i, `${i} + 1`, `${i} - 1`])}]`;
  const shrink = !array.isFinal && random.percent(25) ? [`if (${i} == 1) ${a} = new ${nameOf(array.type)}[1];`] : [];
  const uses = [`${updateOf(inside, place(), array.type, 1).text};`, `print("" + ${place()});`];
  return { head: `for (int ${i} = ${head})`, variable: counter, opening: random.shuffled([...shrink, ...uses]) };
}

function forEach({ random }: Scope, array: Variable): Loop {
  const { primitive } = array.type;
  const widened = { primitive: primitive === "boolean" ? primitive : "double" } as const;
  const type = random.pick([array.type, { primitive }, { primitive, isBoxed: true }, widened]);
  const isFinal = random.percent(60);
  const variable = { text: random.name("e"), type, isFinal, isChangingLocal: !isFinal };
  return {
    head: `for (${nameOf(type)} ${variable.text} : ${array.text})`,
    variable,
    opening: [`print("" + ${variable.text});`],
  };
}
