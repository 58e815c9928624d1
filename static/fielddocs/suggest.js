// The box on every page: suggestions while typing, as an ARIA combobox.
import { latestOnly } from "./latest.js";

const input = document.getElementById("q");
const form = input.form;
const list = Object.assign(document.createElement("ul"), { id: "suggestions", className: "suggestions", hidden: true });
list.role = "listbox";
list.ariaLabel = input.ariaLabel;
form.append(list);
Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
input.setAttribute("aria-controls", list.id);
let chosen = -1;

function choose(index) {
  chosen = index;
  [...list.children].forEach((option, position) => (option.ariaSelected = String(position === index)));
  if (index < 0) input.removeAttribute("aria-activedescendant");
  else input.setAttribute("aria-activedescendant", list.children[index].id);
}

function show(options) {
  list.replaceChildren(...options);
  list.hidden = !options.length;
  input.ariaExpanded = String(!list.hidden);
  choose(-1);
}

const ask = latestOnly((text) => {
  const [, titles, descriptions, urls] = text ? JSON.parse(text) : ["", []];
  show(titles.map((title, index) => {
    const option = Object.assign(document.createElement("li"), { id: `suggestion-${index}`, role: "option", textContent: title });
    option.append(Object.assign(document.createElement("small"), { textContent: descriptions[index] }));
    option.dataset.url = urls[index];
    return option;
  }));
});

function close() {
  ask(null);
  show([]);
}

function go(option) {
  // Only the path: behind a proxy the server may not know its public address.
  const url = new URL(option.dataset.url);
  close();
  location.assign(url.pathname + url.search + url.hash);
}

input.addEventListener("input", () => {
  choose(-1);
  if (input.value.trim()) ask(`${form.dataset.suggestions}?${new URLSearchParams({ q: input.value })}`);
  else close();
});
input.addEventListener("blur", close);
input.addEventListener("keydown", (event) => {
  const count = list.children.length;
  if (event.key === "ArrowDown" && count) choose((chosen + 1) % count);
  else if (event.key === "ArrowUp" && count) choose((chosen < 1 ? count : chosen) - 1);
  else if (event.key === "Enter" && chosen >= 0) go(list.children[chosen]);
  else if (event.key === "Escape" && count) close();
  else return;
  event.preventDefault();
});
list.addEventListener("mousedown", (event) => {
  event.preventDefault();
  const option = event.target.closest("li");
  if (option) go(option);
});
document.addEventListener("keydown", (event) => {
  const isTyping = event.target.matches("input:not([type=radio], [type=checkbox]), textarea, select");
  if (event.key === "/" && !isTyping && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    input.focus();
    input.select();
  }
});
