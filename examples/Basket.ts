import {
  LightArrayList as ArrayList,
  defineClass,
  defineSourceFile,
  type int,
  JavaObject,
  type List,
  Objects,
  LightSystem as System,
} from "javats/runtime";

/** A basket of priced items. */
export class Basket extends JavaObject {
  private readonly items: List<Item> = new ArrayList();
  private coupon: string | null = null; // null when none applies

  add(item: Item): void {
    this.items.add(Objects.requireNonNull(item, "item"));
  }

  total(): int {
    let sum = 0;
    for (const item of this.items) sum = (sum + item.cents) | 0;
    return this.coupon !== null ? (Math.imul(sum, 9) / 10) | 0 : sum;
  }

  static main(args: string[]): void {
    const basket = new Basket();
    basket.add(new Item("tea", 250));
    basket.add(new Item("scone", 325));
    System.out.println(`${basket.items} costs ${basket.total()}`);

    basket.coupon = "TEATIME";
    System.out.printf("With the coupon: $%.2f%n", basket.total() / 100.0);
  }
}
defineClass(Basket, "Basket");

export class Item extends JavaObject {
  readonly name: string;
  readonly cents: int;

  constructor(name: string, cents: int) {
    super();
    this.name = name;
    this.cents = cents;
  }

  override toString(): string {
    return this.name;
  }
}
defineClass(Item, "Item");

defineSourceFile("Basket.java", [Item]);
