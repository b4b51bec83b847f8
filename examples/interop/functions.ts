import { Fee } from "./generated/library/Fee.js";
import { Shelf } from "./generated/library/Shelf.js";

const shelf = Shelf.sample();
console.log(shelf.count((book) => book.title().length > 4)); // 1
console.log(shelf.books().removeIf((book) => book.title() === "Dune")); // true

const daily = Fee.lambda((days) => days * 10);
console.log(shelf.charge(3, daily)); // 30
console.log(daily.quote(3)); // 3 days cost 30 cents
