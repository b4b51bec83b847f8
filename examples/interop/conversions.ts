import { Integer, Long, toArray, toJavaList, toJavaMap, toJavaSet, toMap, toSet } from "javats/runtime";
import { Shelf } from "./generated/library/Shelf.js";

console.log(Shelf.sum(toJavaList([412, 365], Integer))); // 777
console.log(toJavaSet(new Set(["a", "b"])).contains("b")); // true
console.log(toJavaMap(new Map([["Dune", 1n]]), { values: Long }).toString()); // {Dune=1}

const lengths = Shelf.sample().titleLengths();
const byTitle: Map<string, number> = toMap(lengths);
console.log(byTitle); // Map(2) { 'Cosmos' => 6, 'Dune' => 4 }
console.log(Math.max(...toArray(lengths.values()))); // 6
console.log(toSet(lengths.keySet())); // Set(2) { 'Cosmos', 'Dune' }
