"use strict";
// Every page works without this script.

const address = new URL(location);
if (address.searchParams.has("token")) {
  // The cookie has it now, and the address can be shared.
  address.searchParams.delete("token");
  history.replaceState(null, "", address);
}

let isTouched = false;
document.addEventListener("input", () => { isTouched = true; });
document.addEventListener("click", (event) => { isTouched ||= event.target.matches("input[type=file]"); });

const upload = document.querySelector("#upload form");
upload?.elements.files.addEventListener("change", ({ target }) => {
  const files = [...target.files];
  const isOver = files.length > upload.dataset.mostFiles
    || files.reduce((bytes, file) => bytes + file.size, 0) > upload.dataset.mostBytes;
  target.setCustomValidity(isOver ? target.dataset.limit : "");
  upload.elements.modified.value = files.map((file) => file.lastModified).join(" ");
});

// A second click would be refused as a conflict with the first, and hide its answer.
document.addEventListener("submit", (event) => {
  if (event.target.method !== "post") return;
  if (event.target.ariaBusy) event.preventDefault();
  event.target.ariaBusy = "true";
});
addEventListener("pageshow", () => document.querySelectorAll("form").forEach((form) => { form.ariaBusy = null; }));

const progress = document.querySelector("[data-progress]");
async function watch() {
  const answer = document.hidden ? null : await fetch("/files/progress").catch(() => null);
  if (answer?.ok && await answer.text() !== progress.dataset.progress) {
    if (!isTouched) return location.reload();
    document.querySelector("#stale").hidden = false;
  }
  setTimeout(watch, progress.dataset.every * 1000);
}
if (progress) setTimeout(watch, progress.dataset.every * 1000);
