import { Till } from "./dist/till/Till.js";

console.log(Till.receipt());
