import { expect, test } from "vitest";
import { showType } from "../../src/check/typing/show.ts";
import { declaration, statements } from "./support.ts";

test.each([
  ["c ? 'a' : 0", "char"],
  ["c ? 'a' : i", "int"],
  ["c ? (byte) 1 : (short) 1", "short"],
  ["c ? 1 : null", "Integer"],
  ["c ? Integer.valueOf(1) : Double.valueOf(2)", "double"],
  ["switch (i) { case 0 -> 1; default -> 2L; }", "long"],
  ["(byte) 1 << 2L", "int"],
  ["s.getClass()", "Class<? extends String>"],
  ["new int[0][].clone()", "int[][]"],
  ["new ArrayList<>(list)", "ArrayList<String>"],
  ["((List<? extends Number>) o).get(0)", "Number"],
  ["Collections.max((List) list)", "Comparable"],
  ["list.stream().map(String::length).toList()", "List<Integer>"],
  ["list.stream().collect(Collectors.groupingBy(y -> y.charAt(0), Collectors.counting()))", "Map<Character, Long>"],
  ["list.stream().collect(Collectors.toCollection(TreeSet::new))", "TreeSet<String>"],
  ["list.stream().toArray(String[]::new)", "String[]"],
  ["Optional.of(s).map(Object::getClass).map(Class::getName)", "Optional<String>"],
  ["Collections.unmodifiableList(((List<? extends List<? extends Number>>) o).get(0))", "List<Number>"],
  ["Arrays.asList(new int[0])", "List<int[]>"],
])("%s has the type %s", (java, type) => {
  expect(showType(declaration(`var x = ${java};`).symbol.type)).toBe(type);
});

test.each([
  ["Integer.MAX_VALUE + 1", -2147483648],
  ["-2147483648 / -1", -2147483648],
  ["1 << 33", 2],
  ["-1L >>> 60", 15n],
  ["(byte) 200", -56],
  ["(int) 1e20", 2147483647],
  ["(long) Double.NaN", 0n],
  ["0.1f + 0.2f", Math.fround(0.3)],
  [`"" + 'a' + 1.0f + 1e7 + 0.1f + 2L + true`, "a1.01.0E70.12true"],
  ["1 / 0", undefined],
  ["true ? 1 : i", undefined],
])("%s folds to %s", (java, value) => {
  expect(declaration(`var x = ${java};`).initializer.constant).toBe(value);
});

test.each([
  ["int f(long x)", "char f(Integer x)", "f(1)"],
  ["int f(Object x)", "char f(int... x)", "f(1)"],
  ["int f(String x)", "char f(Object x)", "f(null)"],
  ["int f(int... x)", "char f(long... x)", "f()"],
  ["<T> int f(List<T> x)", "<T> char f(Collection<T> x)", "f(new ArrayList<>())"],
  ["int f(IntSupplier x)", "char f(Supplier<Integer> x)", "f(() -> 1)"],
  ["int f(Supplier<String> x)", "char f(Runnable x)", "f(() -> s.trim())"],
  ["int f(Runnable x)", "char f(Supplier<String> x)", "f(() -> { if (c) throw new Error(); })"],
  ["int f(ToIntFunction<String> x)", "char f(Function<String, Integer> x)", "f(String::length)"],
])("%s wins over %s in %s", (winner, loser, call) => {
  const { symbol } = declaration(`var x = ${call};`, `${loser} { return 0; } ${winner} { return 0; }`);
  expect(showType(symbol.type)).toBe("int");
});

test("each step of a conversion is a node", () => {
  expect(declaration("long x = (int) o;").initializer).toMatchObject({
    conversion: "primitive",
    operand: { conversion: "unbox", operand: { kind: "cast", operand: { kind: "local" } } },
  });
  expect(declaration("Byte x = 1;").initializer).toMatchObject({
    conversion: "box",
    operand: { conversion: "primitive", constant: 1 },
  });
});

test("variable arguments arrive as one array", () => {
  expect(declaration("var x = String.format(s, s, i);").initializer).toMatchObject({
    args: [{ kind: "local" }, { isVarargs: true, elements: [{ kind: "local" }, { conversion: "box" }] }],
  });
});

test("a bound method reference keeps its receiver apart from its body", () => {
  expect(declaration("Supplier<Integer> x = s::length;").initializer).toMatchObject({
    bound: { value: { symbol: { name: "s" } } },
    body: { conversion: "box", operand: { kind: "call", target: { symbol: { name: "receiver" } } } },
  });
});

test("lambdas nested thirty deep in generic calls are inferred", () => {
  let java = "Optional.of(1)";
  for (let depth = 0; depth < 30; depth++) java = `Optional.of(s).flatMap(x${depth} -> { return ${java}; })`;
  expect(showType(declaration(`var x = ${java};`).symbol.type)).toBe("Optional<Integer>");
});

test("trying a lambda against several overloads takes no class number", () => {
  const members = "void f(Supplier<Object> x) {} void f(IntSupplier x) {}";
  const [, local, last] = statements("f(() -> new Object() {}); class L {} var x = new Object() {};", members);
  expect(local).toMatchObject({ declaration: { symbol: { binaryName: "Main$1L" } } });
  expect(last).toMatchObject({ symbol: { type: { symbol: { binaryName: "Main$2" } } } });
});

test.each([
  ["new Object() {}", "Main$2"],
  ["String.valueOf(new Object() {})", "Main$1"],
])("an anonymous class with the argument %s is %s, as for javac", (argument, binaryName) => {
  const { symbol } = declaration(`var x = new AssertionError(${argument}) {};`);
  expect(symbol.type).toMatchObject({ symbol: { binaryName } });
});
