import { IntStream } from "javats/runtime";
import { Shelf } from "./generated/library/Shelf.js";

const shelf = Shelf.sample();
const [first] = shelf.books();
console.log(first.title()); // Dune

const lines: string[] = [];
for (const [title, length] of shelf.titleLengths()) lines.push(`${title}: ${length.intValue()}`);
console.log(lines); // [ 'Cosmos: 6', 'Dune: 4' ]

const titles = shelf.books().stream().map((book) => book.title());
console.log([...titles, ...IntStream.range(0, 2)]); // [ 'Dune', 'Cosmos', 0, 1 ]
