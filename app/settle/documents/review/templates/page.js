// Only the findings in view are in the document, so the page stays quick however many there are.
const STEP = 25;
const MOST_PRINTED = 2000;
const { fields, texts, rows } = JSON.parse(document.getElementById("data").textContent);
const ids = ["list", "status", "search", "more", "shown", "filter", "sum"];
const [list, statusBox, search, more, shown, filterLine, sum] = ids.map((id) => document.getElementById(id));
const [STATUS, DOLLARS] = ["status", "dollars"].map((name) => fields.indexOf(name));
const onPaper = matchMedia("print");
let matches = [];
let matchesOfAnyStatus = 0;
let isStatusChosen = false;
let listedOnScreen;

const number = (count) => count.toLocaleString("en-US");
const counted = (count, what) => `${number(count)} ${what}${count === 1 ? "" : "s"}`;
const centsOf = (text) => BigInt(text.replace("−", "-").replace(/[$,.]/g, ""));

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
  const names = [finding.report, finding.customer, finding.id, finding.reference];
  const about = element("small", "", names.filter(Boolean).join(" · "));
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
    Case: [
      finding.case,
      finding.reference && `reference ${finding.reference}`,
      finding.case_amount && `${finding.case_amount} on all its days`,
      finding.claimed && `${finding.claimed} claimed, ${finding.outstanding} outstanding`,
    ]
      .filter(Boolean)
      .join(", "),
    More: `settle explain ${finding.id}`,
  };
  const terms = Object.entries(facts).flatMap(([name, text]) =>
    text ? [element("dt", "", name), element("dd", "", ...unbroken(text))] : [],
  );
  return element("details", "finding", summary, element("dl", "", ...terms));
}

function listFirst(wanted) {
  while (list.childElementCount > wanted) list.lastChild.remove();
  list.append(...matches.slice(list.childElementCount, wanted).map(render));
  const count = list.childElementCount;
  shown.textContent = `Showing ${number(count)} of ${counted(matches.length, `${statusBox.value} finding`.trim())}.`;
  more.hidden = count === matches.length;
  describeFilter(count);
}

function showMore() {
  const count = list.childElementCount;
  listFirst(count + Math.max(STEP, Math.min(count, 500)));
}

// Paper has no button for more.
function listForPrint() {
  listedOnScreen ??= list.childElementCount;
  listFirst(Math.max(listedOnScreen, MOST_PRINTED));
}

function listForScreen() {
  listFirst(Math.max(listedOnScreen ?? 0, STEP));
  listedOnScreen = undefined;
}

// It is printed too, where the controls are not.
function describeFilter(listed) {
  const elsewhere = matchesOfAnyStatus - matches.length;
  const sentences = [
    statusBox.value ? `Status: ${statusBox.selectedOptions[0].text.toLowerCase()}.` : "Any status.",
    search.value.trim() && `Search: “${search.value.trim()}”.`,
    `This hides ${number(rows.length - matches.length)} of ${counted(rows.length, "finding")}.`,
    listed < matches.length && `Only the first ${number(listed)} of the ${number(matches.length)} that match are listed.`,
    search.value.trim() && elsewhere && `The search also finds ${number(elsewhere)} with another status.`,
  ];
  filterLine.textContent = sentences.filter(Boolean).join(" ");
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

// Until the reader chooses a status, show the most pressing one that has a match. So a search finds a filed case.
function likeliestStatus(found) {
  const statuses = new Set(found.map((row) => texts[row[STATUS]]));
  const waiting = ["open", "disputed", "denied"].find((status) => statuses.has(status));
  return waiting ?? (search.value.trim() && found.length ? "" : "open");
}

function filter() {
  const found = rows.filter(searchFor(search.value));
  if (!isStatusChosen) statusBox.value = likeliestStatus(found);
  matches = found.filter((row) => !statusBox.value || texts[row[STATUS]] === statusBox.value);
  matchesOfAnyStatus = found.length;
  list.replaceChildren();
  listFirst(onPaper.matches ? MOST_PRINTED : STEP);
  addUp();
}

// A browser that refills the boxes does so after this script has run, and tells nobody. So the boxes forbid that,
// and the filter is kept in the page's history.
function filterAndRemember() {
  filter();
  history.replaceState({ search: search.value, status: statusBox.value, isStatusChosen }, "");
}

if (history.state) {
  search.value = history.state.search;
  statusBox.value = history.state.status;
  isStatusChosen = history.state.isStatusChosen;
}
statusBox.addEventListener("change", () => {
  isStatusChosen = true;
  filterAndRemember();
});
search.addEventListener("input", filterAndRemember);
more.addEventListener("click", showMore);
addEventListener("pageshow", (event) => event.persisted && filter());
addEventListener("beforeprint", listForPrint);
addEventListener("afterprint", listForScreen);
// Chromium switches the medium back and forth while it counts the pages, so only "afterprint" may shorten the list.
onPaper.addEventListener("change", () => onPaper.matches && listForPrint());
document.querySelector(".controls").hidden = false;
filter();
