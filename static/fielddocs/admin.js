// Shows beside each Markdown box what the handbook will make of it, and asks before unsaved input is left.
"use strict";

function addPreviews(root) {
  const endpoint = document.querySelector("meta[name=markdown-preview]");
  for (const box of root.querySelectorAll("textarea.markdown:not([name*=__prefix__])")) {
    const editor = Object.assign(document.createElement("div"), { className: "markdown-editor" });
    const preview = Object.assign(document.createElement("div"), { className: "markdown-preview", tabIndex: 0 });
    preview.setAttribute("role", "region");
    preview.setAttribute("aria-label", endpoint.dataset.label);
    box.replaceWith(editor);
    editor.append(box, preview);

    const show = async () => {
      const text = box.value;
      const body = new URLSearchParams({ text, csrfmiddlewaretoken: box.form.csrfmiddlewaretoken.value });
      const response = await fetch(endpoint.content, { method: "POST", body, redirect: "manual" });
      if (response.ok && text === box.value) preview.innerHTML = await response.text();
    };
    let timer;
    box.addEventListener("input", () => {
      clearTimeout(timer);
      timer = setTimeout(show, 300);
    });
    if (box.value) show();
  }
}

// Django's autocomplete box has no name for a screen reader.
function nameAutocompleteBoxes() {
  for (const box of document.querySelectorAll(".select2-selection__rendered")) {
    box.setAttribute("aria-label", box.closest(".form-row").querySelector("label").textContent);
  }
}

// A form that came back with errors is unsaved too.
function guardUnsavedInput() {
  const form = document.querySelector("[name=seen]")?.form;
  if (!form) return;
  let isUnsaved = Boolean(form.querySelector(".errornote"));
  for (const name of ["input", "change"]) form.addEventListener(name, () => (isUnsaved = true));
  form.addEventListener("submit", () => (isUnsaved = false));
  window.addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());
}

document.addEventListener("DOMContentLoaded", () => addPreviews(document));
document.addEventListener("DOMContentLoaded", guardUnsavedInput);
document.addEventListener("formset:added", (event) => addPreviews(event.target));
// jQuery builds those boxes in its own queue, which may run after "load".
window.addEventListener("load", () => django.jQuery(nameAutocompleteBoxes));
