// Connects the page to the server. Users' text only ever goes into text nodes.

import { FormulaField } from "./formula-field.js";

const byId = (id) => document.getElementById(id);
const goal = byId("goal").elements;
const quote = await (await fetch("quote.json")).json();
const cells = new Map();
const unfolded = new Set(["", ".0"]);
let explained = "total";
let isRefreshing = false;
let isStale = false;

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

/** Asks for a new view. Only one request is under way, and its answer is dropped if the quote has changed since. */
async function refresh() {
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
  for (const [name, { field, result, problemList }] of cells) {
    const { tokens, problems } = view.cells[name];
    field.mark(tokens, problems);
    problemList.replaceChildren(...problems.map((problem) => problemItem(problem, field)));
    result.textContent = result.title = view.results[name] ?? "—";
    result.ariaPressed = String(name === explained);
  }
  byId("explanation").replaceChildren(view.explanation.text
    ? explanationTree(view.explanation, "")
    : element("p", {}, `Mend the errors to see how ${explained} comes about.`));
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
  const children = part.children.filter((child) => child.text !== child.value);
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
  const result = element("button", { className: "result", hidden: group === "inputs" });
  const problemList = element("ul", { className: "problems", ariaLive: "polite" });
  byId(group).append(element("div", { className: "cell", id: `cell-${name}` },
    element("span", { className: "name" }, name), editor, result, problemList));
  const field = new FormulaField(editor, {
    label: name,
    text: quote[group][name],
    complete: (cursor) => call("complete", { cell: name, cursor }),
    onChange: () => {
      quote[group][name] = field.text;
      byId("solution").replaceChildren();
      refresh();
    },
  });
  result.onclick = () => {
    explained = name;
    refresh();
  };
  cells.set(name, { field, result, problemList });
  (group === "inputs" ? goal.input : goal.result).append(new Option(name));
}

byId("goal").onsubmit = async (event) => {
  event.preventDefault();
  const input = goal.input.value;
  try {
    const { text, display } = await call("solve", { input, result: goal.result.value, target: goal.goal.value });
    const onclick = () => (cells.get(input).field.text = text);
    byId("solution").replaceChildren(element("code", {}, `${input}: ${display}`), element("button", { onclick }, "Apply"));
  } catch (error) {
    byId("solution").replaceChildren(element("span", { className: "error" }, error.message));
  }
};

byId("locale").onchange = async ({ target }) => {
  // Nothing can be typed in the old notation while the answer is on its way.
  document.body.inert = true;
  try {
    const translation = await call("translate", { locale: target.value, target: goal.goal.value });
    const { locale, inputs, formulas } = translation.quote;
    quote.locale = locale;
    goal.goal.value = translation.target;
    for (const [name, text] of Object.entries({ ...inputs, ...formulas })) {
      cells.get(name).field.text = text;
      cells.get(name).field.clearHistory();
    }
    byId("notice").textContent = translation.unchanged.length
      ? `These could not be read, and are still in the old notation: ${translation.unchanged.join(", ")}.`
      : "";
    refresh();
  } catch (error) {
    target.value = quote.locale;
    byId("notice").textContent = error.message;
  }
  document.body.inert = false;
  target.focus();
};

for (const group of ["inputs", "formulas"]) {
  Object.keys(quote[group]).forEach((name) => addCell(group, name));
}
goal.result.value = "margin";
goal.goal.value = "30%";
refresh();
