import { Genre } from "./generated/library/Genre.js";
import { Shelf } from "./generated/library/Shelf.js";

const shelf = Shelf.sample();
console.log(shelf.find("Dune").isPresent()); // true
console.log(shelf.find(9780345539434n).get().title()); // Cosmos
console.log(shelf.find(Genre.SCIENCE).size()); // 1
console.log(shelf.find_String("Emma").isPresent()); // false
