import { IllegalArgumentException } from "javats/runtime";
import { Basket } from "../pricing/src/main/java/shop/Basket.java";
import { Product } from "../pricing/src/main/java/shop/Product.java";

const basket = new Basket();
const byId = (id: string): HTMLElement => document.getElementById(id)!;

function element(tag: string, text: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text });
}

function row(product: Product): HTMLElement {
  const quantity = element("output", "0");
  const button = (sign: string, verb: string, step: number): HTMLElement => {
    const onclick = (): void => {
      basket.add(product, step);
      quantity.textContent = String(basket.quantityOf(product));
      showTotals();
    };
    return Object.assign(element("button", sign), { ariaLabel: `${verb} ${product.name()}`, onclick });
  };
  const item = element("li", "");
  item.append(element("strong", product.name()), element("span", `£${product.price()}`));
  item.append(button("−", "Remove", -1), quantity, button("+", "Add", 1));
  return item;
}

function showTotals(): void {
  byId("subtotal").textContent = `£${basket.subtotal()}`;
  byId("discount").textContent = `£${basket.discount()}`;
  byId("total").textContent = `£${basket.total()}`;
}

byId("coupon").onsubmit = (event) => {
  event.preventDefault();
  try {
    basket.redeem((byId("code") as HTMLInputElement).value);
    byId("problem").textContent = "";
  } catch (error) {
    if (!(error instanceof IllegalArgumentException)) throw error;
    byId("problem").textContent = error.getMessage();
  }
  showTotals();
};

for (const product of Product.all()) byId("products").append(row(product));
showTotals();
