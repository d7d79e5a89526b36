"use strict";
// Only the findings in view are in the document, so the page stays quick however many there are.
const STEP = 25;
const { fields, texts, rows } = JSON.parse(document.getElementById("data").textContent);
const ids = ["list", "status", "search", "more", "shown", "filter", "sum"];
const [list, statusBox, search, more, shown, filterLine, sum] = ids.map((id) => document.getElementById(id));
const [STATUS, DOLLARS] = ["status", "dollars"].map((name) => fields.indexOf(name));
let matches = [];
let searchable;

const number = (count) => count.toLocaleString("en-US");
const counted = (count, what) => `${number(count)} ${what}${count === 1 ? "" : "s"}`;
// An amount is found with or without its dollar sign and commas, and with either minus.
const folded = (text) => text.toLowerCase().replaceAll("−", "-").replace(/[$,]/g, "");
const centsOf = (text) => BigInt(folded(text).replace(".", ""));

function money(cents) {
  const size = cents < 0n ? -cents : cents;
  return `${cents < 0n ? "−" : ""}$${number(size / 100n)}.${String(size % 100n).padStart(2, "0")}`;
}

// Text goes in as text nodes alone, so nothing in a report can become markup.
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

// A line could end after the minus sign.
const unbroken = (text) => text.split(/(−\$[\d,.]+)/).map((part, at) => (at % 2 ? element("span", "n", part) : part));

function render(row) {
  const finding = Object.fromEntries(fields.map((name, position) => [name, texts[row[position]]]));
  const tags = [finding.kind, finding.status].filter((tag) => tag !== "open").map((tag) => element("span", "tag", tag));
  const title = [finding.column, finding.whose, finding.when, finding.teller].filter(Boolean).join(", ");
  const alone = finding.alone ? [element("small", "", "alone ", element("span", "n", finding.alone))] : [];
  const about = element("small", "", `${finding.report} · ${finding.customer} · ${finding.id}`);
  const summary = element(
    "summary",
    "finding-row",
    element("span", "n", finding.dollars || "none", ...alone),
    element("span", "", element("b", "", title), " ", ...tags, about),
    element("span", "deadline", finding.deadline),
  );
  const facts = {
    Rule: finding.rule,
    Inputs: finding.inputs,
    Expected: finding.worked,
    "Our record": finding.ours,
    Reported: finding.reported,
    Difference: finding.difference && `${finding.difference}, where rounding explains up to ${finding.tolerance}`,
    "In dollars": finding.steps,
    Detail: finding.detail,
    Decision: finding.note,
    About: [finding.code, finding.day, finding.entity && `number ${finding.entity}`].filter(Boolean).join(", "),
    File: finding.line ? `${finding.file}, line ${finding.line}` : finding.file,
    Case: finding.case,
    More: `settle explain ${finding.id}`,
  };
  const terms = Object.entries(facts).flatMap(([name, text]) =>
    text ? [element("dt", "", name), element("dd", "", ...unbroken(text))] : [],
  );
  return element("details", "finding", summary, element("dl", "", ...terms));
}

function showMore() {
  const from = list.childElementCount;
  list.append(...matches.slice(from, from + Math.max(STEP, Math.min(from, 500))).map(render));
  const count = list.childElementCount;
  shown.textContent = `Showing ${number(count)} of ${counted(matches.length, `${statusBox.value} finding`.trim())}.`;
  more.hidden = count === matches.length;
}

// It is printed too, where the controls are not.
function describeFilter() {
  const status = statusBox.value ? `Status: ${statusBox.selectedOptions[0].text.toLowerCase()}.` : "Any status.";
  const words = search.value.trim() && ` Search: “${search.value.trim()}”.`;
  filterLine.textContent = `${status}${words} This hides ${number(rows.length - matches.length)} of ${counted(rows.length, "finding")}.`;
}

// A finding in a replaced version is no longer in our dollars, and may repeat one that is.
function addUp() {
  const current = matches.filter((row) => !["resolved", "replaced"].includes(texts[row[STATUS]]));
  const cents = current.reduce((total, row) => total + centsOf(texts[row[DOLLARS]]), 0n);
  const which = current.length === matches.length ? "" : " in the latest versions";
  const words = `Sum of ${counted(current.length, "finding")}${which}`;
  sum.replaceChildren(element("span", "n", money(cents)), element("span", "", words));
  sum.hidden = !current.length;
}

function filter() {
  const words = folded(search.value).split(/\s+/).filter(Boolean);
  const hits = words.map((word) => (searchable ??= texts.map(folded)).map((text) => text.includes(word)));
  matches = rows.filter(
    (row) =>
      (!statusBox.value || texts[row[STATUS]] === statusBox.value) &&
      hits.every((hit) => row.some((text) => hit[text])),
  );
  list.replaceChildren();
  showMore();
  describeFilter();
  addUp();
}

// With nothing open, start on what still waits.
statusBox.value = ["open", "disputed", "denied"].find((it) => rows.some((row) => texts[row[STATUS]] === it)) ?? "open";
statusBox.addEventListener("change", filter);
search.addEventListener("input", filter);
more.addEventListener("click", showMore);
document.querySelector(".controls").hidden = false;
filter();
