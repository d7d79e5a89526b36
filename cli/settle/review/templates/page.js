"use strict";
// Only the findings in view are in the document, so the page stays quick however many there are.
const STEP = 25;
const { fields, texts, rows } = JSON.parse(document.getElementById("data").textContent);
const [list, statusBox, search, more, shown] = ["list", "status", "search", "more", "shown"].map((id) =>
  document.getElementById(id),
);
let matches = [];

// Text goes in as text nodes alone, so nothing in a report can become markup.
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

function render(row) {
  const finding = Object.fromEntries(fields.map((name, position) => [name, texts[row[position]]]));
  const tags = [finding.kind, finding.status].filter((tag) => tag !== "open").map((tag) => element("span", "tag", tag));
  const summary = element(
    "summary",
    "finding-row",
    element("span", "n", finding.dollars || "n/a"),
    element("span", "", element("b", "", finding.column), " ", ...tags, element("small", "", finding.about)),
    element("span", "deadline", finding.deadline),
  );
  const facts = {
    Rule: finding.rule,
    Inputs: finding.inputs,
    Expected: finding.worked,
    Reported: finding.reported,
    Difference: finding.difference && `${finding.difference}, where rounding explains up to ${finding.tolerance}`,
    Detail: finding.detail,
    Decision: finding.note,
    File: finding.line ? `${finding.file}, line ${finding.line}` : finding.file,
    ID: finding.id,
    Case: finding.case,
  };
  const terms = Object.entries(facts).flatMap(([name, text]) =>
    text ? [element("dt", "", name), element("dd", "", text)] : [],
  );
  return element("details", "finding", summary, element("dl", "", ...terms));
}

function showMore() {
  const from = list.childElementCount;
  list.append(...matches.slice(from, from + Math.max(STEP, Math.min(from, 500))).map(render));
  const count = list.childElementCount;
  const what = `${statusBox.value} finding${matches.length === 1 ? "" : "s"}`;
  shown.textContent = `Showing ${count.toLocaleString("en-US")} of ${matches.length.toLocaleString("en-US")} ${what}.`;
  more.hidden = count === matches.length;
}

function filter() {
  const wanted = search.value.trim().toLowerCase();
  const hits = wanted && texts.map((text) => text.toLowerCase().includes(wanted));
  const at = fields.indexOf("status");
  matches = rows.filter(
    (row) => (!statusBox.value || texts[row[at]] === statusBox.value) && (!hits || row.some((text) => hits[text])),
  );
  list.replaceChildren();
  showMore();
}

statusBox.addEventListener("change", filter);
search.addEventListener("input", filter);
more.addEventListener("click", showMore);
document.querySelector(".controls").hidden = false;
filter();
