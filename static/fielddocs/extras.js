// What the pages do better with a script: live results, copy buttons, filters.
import { latestOnly } from "./latest.js";

function showCopyButtons(root) {
  for (const button of root.querySelectorAll("button.copy")) button.hidden = false;
}

async function copy(button) {
  const code = button.previousElementSibling;
  if (navigator.clipboard) {
    await navigator.clipboard.writeText(code.textContent);
  } else {
    // An intranet without HTTPS has no clipboard API.
    getSelection().selectAllChildren(code);
    document.execCommand("copy");
  }
  const announcer = document.getElementById("announcer");
  button.classList.add("done");
  announcer.textContent = document.body.dataset.copied;
  setTimeout(() => {
    button.classList.remove("done");
    announcer.textContent = "";
  }, 1500);
}

// The answer is a fragment, or with data-target a whole page of which that part is taken.
function answerWhileTyping(form) {
  const selector = form.dataset.target;
  const target = selector ? document.querySelector(selector) : form.querySelector(".outcome");
  const ask = latestOnly((text) => {
    const answer = new DOMParser().parseFromString(text ?? "", "text/html");
    target.replaceChildren(...(answer.querySelector(selector ?? "body")?.childNodes ?? []));
    showCopyButtons(target);
  });
  form.addEventListener("input", () => {
    const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
    ask(`${form.dataset.live}?${query}`);
    if ("shareable" in form.dataset) history.replaceState(null, "", `?${query}`);
  });
}

// A one-line box would run the lines of a pasted record together.
function divertPastedRecords(form) {
  form.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text");
    if (!text.trim().includes("\n")) return;
    event.preventDefault();
    const post = Object.assign(document.createElement("form"), { method: "post", action: form.dataset.records, hidden: true });
    for (const [name, value] of Object.entries({ text, field: form.elements.field?.value ?? "" })) {
      post.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
    }
    document.body.append(post);
    post.submit();
  });
}

// A row is also found by data-names, the numbers and tags of its family. A group without a match goes.
function filterTable(input) {
  const table = document.getElementById(input.dataset.filter);
  const nothing = document.querySelector(`[data-filter-empty="${table.id}"]`);
  const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const groups = [...table.tBodies].map((body) => [
    body,
    [...body.querySelectorAll("tr:not(.block)")].map((row) => [row, fold(`${row.textContent} ${row.dataset.names ?? ""}`)]),
  ]);
  input.hidden = false;
  input.addEventListener("input", () => {
    const words = fold(input.value).split(/\s+/);
    for (const [body, rows] of groups) {
      for (const [row, text] of rows) row.hidden = !words.every((word) => text.includes(word));
      body.hidden = rows.every(([row]) => row.hidden);
    }
    if (nothing) nothing.hidden = groups.some(([body]) => !body.hidden);
  });
}

showCopyButtons(document);
document.addEventListener("click", (event) => event.target.matches("button.copy") && copy(event.target));
document.querySelectorAll("form[data-live]").forEach(answerWhileTyping);
document.querySelectorAll("form[data-records]").forEach(divertPastedRecords);
document.querySelectorAll("input[data-filter]").forEach(filterTable);

// A link to a folded rule unfolds it.
const unfoldTarget = () => document.getElementById(location.hash.slice(1))?.closest("details")?.setAttribute("open", "");
addEventListener("hashchange", unfoldTarget);
unfoldTarget();
