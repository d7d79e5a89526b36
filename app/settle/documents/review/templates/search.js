// A search's text as tests of a finding. A date is matched only against the day, an hour only against the hour, and
// an amount only against dollars, so that "21 October" does not find hour 21 of another day.
const MONTHS = "january february march april may june july august september october november december".split(" ");
const MONTH = `(?<name>${MONTHS.flatMap((name) => [name, name.slice(0, 3)]).join("|")}|sept)\\.?`;
const DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th)?";
const YEAR = "(?<year>(?:19|20)\\d\\d)";
const FIGURE = "(?<whole>\\d[\\d,]*?)(?:\\.(?<cents>\\d*))?";
const DOLLAR_FIELDS = ["dollars", "alone", "case_amount", "claimed", "outstanding"];
const FIGURE_FIELDS = ["reported", "expected", "difference"];
const NAME_FIELDS = ["column", "whose", "when", "teller", "customer", "entity", "reference", "code"];
const NOT_WORDS = [...DOLLAR_FIELDS, "expected", "hour", "day", "deadline", "tolerance"];

const folded = (text) => text.toLowerCase().replace(/[−–‑]/g, "-").replace(/\s+/g, " ").trim();
const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
const twoDigits = (number) => String(Number(number)).padStart(2, "0");
let foldedTexts;

// Each distinct text is tested once, however many findings have it.
function inFields(names, passes) {
  foldedTexts ??= texts.map(folded);
  const positions = names.map((name) => fields.indexOf(name));
  const known = new Map();
  const hit = (text) => known.get(text) ?? known.set(text, passes(foldedTexts[text])).get(text);
  return (row) => positions.some((position) => hit(row[position]));
}

const either = (...tests) => (row) => tests.some((test) => test(row));

function onDate({ deadline, year, name, month, day }) {
  if (name) month = MONTHS.findIndex((whole) => whole.startsWith(name)) + 1;
  // The month comes first, as in the reports, unless no month has that number.
  if (Number(month) > 12 && day) [month, day] = [day, month];
  const parts = [year ? year.padStart(4, "20") : "\\d{4}", twoDigits(month), day ? twoDigits(day) : "\\d\\d"];
  const pattern = new RegExp(`^${parts.join("-")}$`);
  return inFields([deadline ? "deadline" : "day"], (text) => pattern.test(text));
}

function inHour({ hour, extra, half }) {
  const ending = half ? (Number(hour) % 12) + (half === "p" ? 12 : 0) || 24 : hour;
  const wanted = twoDigits(ending) + (extra ?? "");
  return inFields(["hour"], (text) => text === wanted);
}

// Digits that are left out may be any: $55 finds $55.81, and not $550.00. With no minus, either sign is found.
function ofAmount({ sign, inner, whole, cents }) {
  const start = `^${/[-(]/.test(`${sign}${inner}`) ? "-" : "-?"}${BigInt(whole.replaceAll(",", ""))}`;
  const bare = (text) => text.replace(/[$,]/g, "");
  const dollars = new RegExp(`${start}\\.${cents ?? ""}`);
  const paid = inFields(DOLLAR_FIELDS, (text) => dollars.test(bare(text)));
  if (!(cents?.length > 1)) return paid;
  const figure = new RegExp(`${start}\\.${cents}0*(?!\\d)`);
  return either(paid, inFields(FIGURE_FIELDS, (text) => figure.test(bare(text))));
}

const DATES = [
  `${YEAR}[-/.](?<month>\\d{1,2})(?:[-/.]${DAY})?`,
  `(?<month>\\d{1,2})[-/.]${DAY}[-/.](?<year>\\d{4}|\\d\\d)`,
  `(?<month>\\d{1,2})/${DAY}`,
  `${DAY}-${MONTH}-(?<year>\\d{4}|\\d\\d)`,
  `${DAY}(?: of |[- ])?${MONTH}(?:,? ${YEAR})?`,
  `${MONTH}[- ]?${DAY}(?:,? ${YEAR})?`,
  `${MONTH},? ${YEAR}`,
];
const PHRASES = [
  ["(?:hour[- ]ending|hour|hr|he|h)[ .:-]*(?<hour>\\d{1,2})(?<extra>x)?(?::00)?", inHour],
  ["(?<hour>\\d{1,2})(?::00)? ?(?<half>[ap])\\.?m\\.?", inHour],
  ["(?<hour>\\d{1,2}):00", inHour],
  [`(?<sign>[-+(])?\\$ ?(?<inner>[-(])?${FIGURE}\\)?`, ofAmount],
  [`(?<sign>[-+])?${FIGURE} ?(?:\\$|dollars?|usd)`, ofAmount],
  ...DATES.map((date) => [`(?:(?<deadline>deadline) |on )?${date}`, onDate]),
  [`(?<sign>[-+(])${FIGURE}\\)?`, ofAmount],
  [`(?=\\d+[.,]\\d)${FIGURE}`, ofAmount],
].map(([pattern, toTest]) => [new RegExp(`(?<=^| )${pattern}[,;]?(?= |$)`, "g"), toTest]);

const startingWith = (words, ending = "") => new RegExp(`(?<![\\p{L}\\p{N}])${escaped(words)}${ending}`, "u");

function withWords(words, ending) {
  const pattern = startingWith(words, ending);
  return inFields(fields.filter((name) => !NOT_WORDS.includes(name)), (text) => pattern.test(text));
}

function withWord(word) {
  if (/^\d+$/.test(word)) {
    const pattern = new RegExp(`(?<![\\p{L}\\p{N}.])0*${BigInt(word)}(?!\\.?\\d)`, "u");
    return either(ofAmount({ whole: word }), inFields(NAME_FIELDS, (text) => pattern.test(text)));
  }
  // BLI-20 is not BLI-2041 if there is a BLI-20. If there is none, it may be half typed.
  const whole = /\d$/.test(word) && withWords(word, "(?!\\d)");
  return whole && rows.some(whole) ? whole : withWords(word);
}

function searchFor(typed) {
  const query = folded(typed);
  if (!query) return () => true;
  const isReference = inFields(["reference"], (text) => text === query);
  if (rows.some(isReference)) return isReference;
  const tests = [];
  // In "Falls 1 October 21", the 1 belongs to the name.
  let rest = query.replace(/(?<=^| )\p{L}+ \d+(?=,? |,?$)/gu, (pair) => {
    const isPhrase = PHRASES.some(([pattern]) => pair.search(pattern) === 0);
    const pattern = startingWith(pair, "(?!\\d)");
    const named = inFields(["whose", "customer", "reference", "column"], (text) => pattern.test(text));
    if (isPhrase || !rows.some(named)) return pair;
    tests.push(named);
    return "";
  });
  for (const [pattern, toTest] of PHRASES) {
    rest = rest.replace(pattern, (...found) => {
      tests.push(toTest(found.at(-1)));
      return "";
    });
  }
  const words = rest.split(" ").map((word) => word.replace(/^[,;$]+|[,;]+$/g, ""));
  tests.push(...words.filter(Boolean).map(withWord));
  return (row) => tests.every((test) => test(row));
}
