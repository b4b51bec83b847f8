import { IllegalArgumentException, NoSuchElementException } from "javats/runtime";
import { Shelf } from "./generated/library/Shelf.js";

try {
  Shelf.sample().lend("Emma");
} catch (error) {
  if (!(error instanceof IllegalArgumentException)) throw error;
  console.log(error instanceof Error); // true
  console.log(error.name); // java.lang.IllegalArgumentException
  console.log(error.message); // Cannot lend Emma
  console.log(error.cause instanceof NoSuchElementException); // true
}
