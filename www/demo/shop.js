// The cart of the demonstration shop. A real one would send each order to its server, and check it again there.

/** @import { Order, ShoppingLine } from "../types/kerfwise.js" */

const money = new Intl.NumberFormat("en", { style: "currency", currency: "EUR" });
const planner = document.getElementsByTagName("kerfwise-planner")[0];
/** @type {Order[]} */
let cart = JSON.parse(sessionStorage.getItem("cart") ?? "[]");

/**
 * @param {ParentNode} parent
 * @param {string} selector
 */
const find = (parent, selector) => /** @type {HTMLElement} */ (parent.querySelector(selector));

/** @param {Order[]} orders */
function setCart(orders) {
  cart = orders;
  find(document, "#orders").replaceChildren(...cart.map(card));
  find(document, "#cart-empty").hidden = cart.length > 0;
  find(document, "#cart-total").textContent = money.format(
    cart.reduce((sum, order) => sum + order.shoppingList.total, 0),
  );
  sessionStorage.setItem("cart", JSON.stringify(cart));
}

/** @param {ShoppingLine} line */
function row({ code, material, title, quantity, per, cost }) {
  const cells = [
    code,
    `${material} · ${title}`,
    per ? `${quantity.toFixed(2)} ${per}` : quantity,
    money.format(cost ?? 0),
  ];
  const element = document.createElement("tr");
  for (const text of cells) element.insertCell().textContent = String(text);
  return element;
}

/** @param {Order} order */
function card(order) {
  const element = document.importNode(
    /** @type {HTMLTemplateElement} */ (find(document, "#order")).content,
    true,
  );
  const remove = () => setCart(cart.filter((other) => other !== order));
  find(element, "h3").textContent = order.job.name || "Cut list";
  find(element, "tbody").append(...order.shoppingList.lines.map(row));
  find(element, "tfoot td").textContent = money.format(order.shoppingList.total);
  find(element, ".remove").onclick = remove;
  find(element, ".download").onclick = () => download(order);
  find(element, ".edit").onclick = () => {
    planner.job = order.job;
    planner.scrollIntoView({ behavior: "smooth" });
    remove();
  };
  return element;
}

/** @param {Order} order */
function download(order) {
  const href = `data:application/json,${encodeURIComponent(JSON.stringify(order))}`;
  Object.assign(document.createElement("a"), { href, download: "order.json" }).click();
}

planner.addEventListener("kerfwise-submit", ({ detail: order }) => {
  setCart([...cart, order]);
  planner.job = null;
  find(document, "#cart-title").focus();
});
setCart(cart);
