"use strict";
// Every page works without this script.

const address = new URL(location);
if (address.searchParams.has("token")) {
  // The cookie has it now, and the address can be shared.
  address.searchParams.delete("token");
  history.replaceState(null, "", address);
}

// A page that is being used is never changed under its user.
let isTouched = false;
for (const name of ["input", "click"]) {
  document.querySelector("main").addEventListener(name, () => { isTouched = true; });
}

document.addEventListener("change", ({ target }) => {
  if (target.type !== "file") return;
  const files = [...target.files], { dataset, elements } = target.form;
  const isOver = files.length > dataset.mostFiles || files.reduce((bytes, file) => bytes + file.size, 0) > dataset.mostBytes;
  target.setCustomValidity(isOver ? target.dataset.limit : "");
  elements.modified.value = files.map((file) => file.lastModified).join(" ");
});

// A second click would be refused as a conflict with the first, and hide its answer.
document.addEventListener("submit", (event) => {
  if (event.target.method !== "post") return;
  if (event.target.ariaBusy) event.preventDefault();
  event.target.ariaBusy = "true";
});
addEventListener("pageshow", () => document.querySelectorAll("form").forEach((form) => { form.ariaBusy = null; }));

async function textAt(url) {
  try {
    const answer = await fetch(url);
    return answer.ok ? await answer.text() : null;
  } catch {
    return null;
  }
}

// The contents are swapped, because a reload would cancel a link that the user has just followed.
async function showTheNews() {
  const text = isTouched ? null : await textAt(location), main = document.querySelector("main");
  const isInUse = isTouched || (main.contains(document.activeElement) && document.activeElement !== main);
  if (text && !isInUse) main.replaceChildren(...new DOMParser().parseFromString(text, "text/html").querySelector("main").childNodes);
  else document.querySelector("#stale").hidden = false;
}

async function watch() {
  for (let progress; (progress = document.querySelector("[data-progress]")); ) {
    await new Promise((resolve) => setTimeout(resolve, progress.dataset.every * 1000));
    const stamp = document.hidden ? null : await textAt("/files/progress");
    if (stamp && stamp !== progress.dataset.progress) await showTheNews();
  }
}
watch();
