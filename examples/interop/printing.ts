import { Shelf } from "./generated/library/Shelf.js";

const shelf = Shelf.sample();
console.log(shelf.titleLengths()); // TreeMap(2) { 'Cosmos' => 6, 'Dune' => 4 }
console.log(JSON.stringify(shelf.titleLengths())); // {"Cosmos":6,"Dune":4}

const dune = shelf.find("Dune").get();
console.log(dune);
// Book {
//   isbn: 9780441013593n,
//   title: 'Dune',
//   genre: Genre.FICTION,
//   price: BigDecimal(9.50),
//   published: LocalDate(1965-08-01)
// }
console.log(JSON.stringify(dune));
// {"isbn":9780441013593,"title":"Dune","genre":"FICTION","price":"9.50","published":"1965-08-01"}
