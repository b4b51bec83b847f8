import { Shelf } from "./generated/library/Shelf.js";

const shelf = Shelf.sample();
{
  using loan = shelf.lend("Dune");
  console.log(shelf.books().size()); // 1
}
console.log(shelf.books().size()); // 2
