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

function filterTable(input) {
  const rows = [...document.getElementById(input.dataset.filter).tBodies[0].rows];
  input.hidden = false;
  input.addEventListener("input", () => {
    const words = input.value.normalize().toLowerCase().split(/\s+/);
    for (const row of rows) row.hidden = !words.every((word) => row.textContent.toLowerCase().includes(word));
  });
}

showCopyButtons(document);
document.addEventListener("click", (event) => event.target.matches("button.copy") && copy(event.target));
document.querySelectorAll("form[data-live]").forEach(answerWhileTyping);
document.querySelectorAll("form[data-records]").forEach(divertPastedRecords);
document.querySelectorAll("input[data-filter]").forEach(filterTable);
