import { implementing, type int } from "javats/runtime";
import { Fee } from "./generated/library/Fee.js";
import { Shelf } from "./generated/library/Shelf.js";

class FlatFee extends implementing(Fee) {
  override cents(): int {
    return 50;
  }
}
console.log(new FlatFee() instanceof Fee); // true
console.log(new FlatFee().quote(3)); // 3 days cost 50 cents

class DepositShelf extends Shelf {
  override charge(days: int, fee: Fee): int {
    return 100 + super.charge(days, fee);
  }
}
const shelf: Shelf = new DepositShelf();
console.log(shelf.charge(3, new FlatFee())); // 100
console.log(shelf.getClass().getSimpleName()); // DepositShelf
