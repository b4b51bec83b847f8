import * as java from "javats/runtime";
import * as edges from "./generated/edges/Edges.js";

const { Edges } = edges;
const list = java.toJavaList(["first"]);
const set = java.toJavaSet(["first"]);

function failure(action: () => unknown): string {
  try {
    return `no failure: ${String(action())}`;
  } catch (error) {
    return String(error);
  }
}

const first: string = Edges.show(list);
console.log(first, Edges.show(set), Edges.show("a"), Edges.show(new java.JavaObject())); // first Collection String Object
console.log(Edges.show(true), Edges.show(1), Edges.show("a", 1n)); // boolean int String, long
console.log(Edges.show(new Int32Array(1)), Edges.show(["a"]), Edges.show([list])); // int[] String[] Object
console.log(failure(() => Edges.show(1.5)).split(".")[0]); // TypeError: No overload takes (number)
console.log(failure(() => Edges.show(null)).split(".")[0]); // TypeError: Several overloads take (null)
console.log(Edges.half(1n), Edges.half_double(1), Edges.valueOf(1n)); // long double long
console.log(failure(() => Reflect.apply(Edges.half, null, [1])));
// TypeError: No overload takes (number). Call one by its own name: half_long.
console.log(
  Edges.join("a", "b", "c"),
  Edges.join(1),
  Edges.run(() => 7),
); // a2 int0 7
console.log(edges.Visitor.of(true), edges.Lazy.count("a")); // boolean 1

const derived = new edges.Derived();
const node = new edges.Node();
console.log(derived.visit(1n), derived.put(node), derived.put(1), derived.put("a")); // derived #1 node index name
console.log(edges.Derived.make("a"), edges.Derived.make(1), edges.Base.make("a")); // derived size base

const sink = new edges.Sink();
{
  using open = sink;
  using text = new java.StringReader("a");
  using stream = list.stream().onClose(() => console.log(open.count, text.ready(), stream.isParallel())); // 4 true false
  open.write(1);
  open.write(new Int8Array(3));
}
console.log(sink.count); // -1

class Bag extends java.implementing<java.JavaIterable<string>>(java.JavaMap, java.JavaIterable) {
  override iterator(): java.JavaIterator<string> {
    return list.iterator();
  }
}
console.log([...new Bag()]); // [ 'first' ]
console.log(new Map(java.JavaMap.of("a", "b")), [...java.LongStream.of(1n)]); // Map(1) { 'a' => 'b' } [ 1n ]

class ByLength extends java.implementing<java.Comparator<string>>(java.Comparator) {
  override compare(a: string, b: string): number {
    return a.length - b.length;
  }
}
class Both extends java.implementing(java.Runnable, edges.Document) {
  override run(): void {}
}
const words = java.toJavaList(["a", "ccc", "bb"]);
words.sort(new ByLength().reversed());
console.log(words, new Both() instanceof java.Runnable, new Both()._toJSON()); // ArrayList(3) [ 'ccc', 'bb', 'a' ] true own
console.log(failure(() => java.implementing(java.ArrayList)));
// TypeError: java.util.ArrayList is a class, not an interface. Extend it instead.

console.log(failure(() => java.toJavaList([1.5], java.Integer))); // RangeError: The number 1.5 does not fit in java.lang.Integer.
console.log(failure(() => java.toJavaList([128], java.Byte))); // RangeError: The number 128 does not fit in java.lang.Byte.
console.log(failure(() => java.toJavaSet([1])).split(".")[0]); // TypeError: Java's collections cannot hold the bare number 1
const flags = java.toJavaMap([[97, false]], { keys: java.Character, values: java.JavaBoolean });
console.log(flags, java.toMap(flags)); // LinkedHashMap(1) { 'a' => false } Map(1) { 97 => false }

node.next = node;
node.links.add(node.links);
console.log(JSON.stringify(node));
// {"next":"[Circular]","id":"9223372036854775807","marks":[1,2],"links":["[Circular]"]}
console.log(node);
// Node {
//   next: [Circular],
//   id: 9223372036854775807n,
//   marks: BigInt64Array(2) [ 1n, 2n ],
//   links: ArrayList(1) [ [Circular] ]
// }
const values = [
  java.Optional.of(java.Long.valueOf(1n)),
  java.OptionalInt.empty(),
  new java.StringBuilder("a"),
  new java.JavaDate(0n),
  java.List.of("a"),
  java.JavaMap.of(list, java.Double.valueOf(0.5)),
  java.JavaMap.entry("k", "v"),
  new java.AtomicLong(2n),
  java.DayOfWeek.MONDAY,
];
console.log(JSON.stringify(values));
// [1,null,"a","1970-01-01T00:00:00.000Z",["a"],[[["first"],0.5]],{"key":"k","value":"v"},2,"MONDAY"]
console.log(values);
// [
//   Optional(1n),
//   OptionalInt(),
//   StringBuilder('a'),
//   Date(1970-01-01T00:00:00.000Z),
//   List(1) [ 'a' ],
//   Map(1) { ArrayList(1) [ 'first' ] => 0.5 },
//   KeyValueHolder { key: 'k', value: 'v' },
//   AtomicLong(2n),
//   DayOfWeek.MONDAY
// ]

Reflect.set(Error, "stackTraceLimit", 0);
const error = new edges.Failure(7);
error.initCause(new java.IOException("disk"));
error.getStackTrace();
console.log(error.asked, error.message); // 0 code 7
console.log(JSON.stringify(error));
// {"name":"edges.Edges$Failure","message":"code 7","cause":{"name":"java.io.IOException","message":"disk"},"asked":1,"code":7}
console.log(error);
// [edges.Edges$Failure: code 7] {
//   asked: 2,
//   code: 7,
//   [cause]: [java.io.IOException: disk]
// }
