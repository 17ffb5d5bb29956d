// Connects the page to the server. Users' text only ever goes into text nodes.

import { FormulaField } from "./formula-field.js";

const STORAGE_KEY = "abcalc-quote";

const byId = (id) => document.getElementById(id);
const goal = byId("goal").elements;
const quote = await (await fetch("quote.json")).json();
const cells = new Map();
const unfolded = new Set(["", ".0"]);
let explained = "total";
let isRefreshing = false;
let isStale = false;
/** Counts the changes that make an answer of the goal seek outdated. */
let edition = 0;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

async function call(path, request) {
  const response = await fetch(path, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ quote, ...request }),
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.message);
  return answer;
}

/** Keeps the edits for a reload. Each text is kept with its notation. */
function save() {
  const { locale, notations, inputs, formulas } = quote;
  const aim = { result: goal.result.value, goal: goal.goal.value, input: goal.input.value };
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ locale, notations, inputs, formulas, aim, explained }));
  } catch {
    byId("notice").textContent = "This browser does not keep your edits.";
  }
}

/** Returns what was saved, if it has the cells and a locale of this page. */
function load() {
  try {
    const saved = JSON.parse(localStorage.getItem(STORAGE_KEY));
    const names = ({ inputs, formulas }) => String([Object.keys(inputs), Object.keys(formulas)]);
    const locales = [saved.locale, ...Object.values(saved.notations)];
    return names(saved) === names(quote) && locales.every(localeName) ? saved : undefined;
  } catch {
    return undefined;
  }
}

function localeName(tag) {
  return [...byId("locale").options].find((option) => option.value === tag)?.text;
}

function dropSolution() {
  edition++;
  byId("solution").replaceChildren();
}

/** Asks for a new view. Only one request is under way, and its answer is dropped if the quote has changed since. */
async function refresh() {
  save();
  isStale = true;
  if (isRefreshing) return;
  isRefreshing = true;
  document.body.ariaBusy = "true";
  while (isStale) {
    isStale = false;
    try {
      const view = await call("view", { explained });
      if (!isStale) show(view);
    } catch (error) {
      byId("notice").textContent = error.message;
      document.body.classList.add("outdated");
    }
  }
  isRefreshing = false;
  document.body.ariaBusy = "false";
}

function show(view) {
  if (document.body.classList.contains("outdated")) byId("notice").textContent = "";
  document.body.classList.remove("outdated");
  for (const [name, cell] of cells) {
    const { field, result, problemList } = cell;
    const { tokens, problems, calls } = view.cells[name];
    cell.rewritten = view.rewritten[name];
    if (rewrite(name)) continue;
    field.mark(tokens, problems, calls);
    problemList.replaceChildren(...problems.map((problem) => problemItem(problem, field)));
    if (quote.notations[name]) {
      problemList.append(element("li", { className: "notation" },
        `This is read in the notation of ${localeName(quote.notations[name])} until you have mended it and left the field.`));
    }
    result.textContent = result.title = view.results[name] ?? "—";
    result.ariaPressed = String(name === explained);
  }
  byId("explanation").replaceChildren(view.explanation.text
    ? explanationTree(view.explanation, "")
    : element("p", {}, `Mend the errors to see how ${explained} comes about.`));
}

/** Brings a cell into the page's notation if it can be read, but never while the user types in it. */
function rewrite(name) {
  const { field, rewritten } = cells.get(name);
  if (rewritten === undefined || field.hasFocus) return false;
  delete quote.notations[name];
  field.text = rewritten;
  field.clearHistory();
  cells.get(name).rewritten = undefined;
  refresh();
  return true;
}

function problemItem({ error, message, fix }, field) {
  const item = element("li", { className: error ? "error" : "warning" }, element("span", {}, message));
  const checked = field.text;
  if (fix) {
    const onclick = () => field.text === checked && field.apply(fix);
    item.append(element("button", { className: "fix", onclick }, fix.message));
  }
  return item;
}

/** Draws a part and its parts. The path names it, so that it stays unfolded while the user types. */
function explanationTree(part, path) {
  const outcome = part.skipped ? "skipped" : (part.value ?? part.failure?.message ?? "…");
  const line = [
    element("code", {}, part.text),
    element("span", { className: part.failure ? "error" : "" }, outcome + (part.evaluations > 1 ? ` (last of ${part.evaluations})` : "")),
  ];
  // A literal explains nothing.
  const children = part.children.filter(({ text, value, skipped }) => skipped || (text !== value && !/^[\d.,\s]+%?$/.test(text)));
  if (!children.length && !part.truncated) {
    return element("div", { className: part.skipped ? "part skipped" : "part" }, ...line);
  }
  const ontoggle = ({ target }) => (target.open ? unfolded.add(path) : unfolded.delete(path));
  return element("details", { open: unfolded.has(path), ontoggle },
    element("summary", { className: "part" }, ...line),
    ...children.map((child, index) => explanationTree(child, `${path}.${index}`)),
    part.truncated ? element("div", { className: "part skipped" }, "Some parts are left out.") : "");
}

function addCell(group, name) {
  const editor = element("div", { className: "field" });
  const hint = element("div", { className: "hint" });
  const result = element("button", { className: "result", hidden: group === "inputs" });
  const problemList = element("ul", { className: "problems", ariaLive: "polite" });
  byId(group).append(element("div", { className: "cell", id: `cell-${name}` },
    element("span", { className: "name" }, name), element("div", { className: "slot" }, editor, hint), result, problemList));
  const field = new FormulaField(editor, {
    hint,
    label: name,
    text: quote[group][name],
    complete: (cursor) => call("complete", { cell: name, cursor }),
    onChange: () => {
      quote[group][name] = field.text;
      cells.get(name).rewritten = undefined;
      dropSolution();
      refresh();
    },
    onLeave: () => rewrite(name),
  });
  result.onclick = () => {
    explained = name;
    refresh();
  };
  cells.set(name, { field, result, problemList });
  (group === "inputs" ? goal.input : goal.result).append(new Option(name));
}

byId("goal").oninput = byId("goal").onchange = () => {
  dropSolution();
  save();
};

byId("goal").onsubmit = async (event) => {
  event.preventDefault();
  dropSolution();
  const asked = edition;
  const input = goal.input.value;
  const answer = await call("solve", { input, result: goal.result.value, target: goal.goal.value }).then(
    ({ text }) => [
      element("code", {}, `${input}: ${text}`),
      element("button", { onclick: () => applySolution(input, text) }, "Apply"),
    ],
    (error) => [element("span", { className: "error" }, error.message)]);
  if (asked === edition) byId("solution").replaceChildren(...answer);
};

function applySolution(input, text) {
  const { field } = cells.get(input);
  const wasInOtherNotation = input in quote.notations;
  delete quote.notations[input];
  field.text = text;
  if (wasInOtherNotation) field.clearHistory();
}

/** Each cell keeps its notation here. The next view has the new texts of those that can be read. */
byId("locale").onchange = async ({ target }) => {
  const locale = target.value;
  // No goal can be typed in the old notation while the answer is on its way.
  document.body.inert = true;
  const translated = await call("translate", { text: goal.goal.value, locale }).catch(() => undefined);
  byId("notice").textContent = translated ? "" : `The goal “${goal.goal.value}” could not be rewritten. Please enter it again.`;
  goal.goal.value = translated?.text ?? "";
  for (const [name, cell] of cells) {
    quote.notations[name] ??= quote.locale;
    if (quote.notations[name] === locale) delete quote.notations[name];
    cell.rewritten = undefined;
  }
  quote.locale = locale;
  dropSolution();
  await refresh();
  document.body.inert = false;
  target.focus();
};

byId("reset").onclick = () => {
  if (!confirm("Drop all your edits?")) return;
  localStorage.removeItem(STORAGE_KEY);
  location.reload();
};

const { aim = { result: "margin", goal: "30%", input: "price" }, explained: lastExplained, ...edits } = load() ?? {};
Object.assign(quote, edits);
explained = lastExplained ?? explained;
byId("locale").value = quote.locale;
for (const group of ["inputs", "formulas"]) {
  Object.keys(quote[group]).forEach((name) => addCell(group, name));
}
Object.entries(aim).forEach(([name, value]) => (goal[name].value = value));
refresh();
