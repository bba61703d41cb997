// The harvest list editor. The server reads, checks and writes lists; this keeps the table.
// In the catalogue, Open uploads and Save downloads. Standalone, both work on the path in the File field.

const editor = document.getElementById("list-editor");
const body = editor.querySelector("tbody");
const fileField = document.getElementById("list-file");
const upload = document.getElementById("list-upload");
const verdict = document.getElementById("list-verdict");
const columns = [...editor.querySelectorAll("[data-field]")];
const fields = columns.map((column) => column.dataset.field);
const standalone = Boolean(editor.dataset.file);
const FEWEST_ROWS = 8;
const MOST_PROBLEMS = 10;

let selected, clipboard, digest, savedText;

function say(key, ...values) {
  return editor.querySelector(`[data-say=${key}]`).textContent.replace(/\{(\d)\}/g, (_, n) => values[n]);
}

function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

// The table

const inputs = (row) => [...row.querySelectorAll("input")];
const valuesOf = (row) => inputs(row).map((input) => input.value.trim());
const allValues = () => [...body.rows].map(valuesOf);
const asText = () => JSON.stringify(allValues().filter((values) => values.some(Boolean)));
const isChanged = () => asText() !== savedText;

function newRow(number, values = []) {
  const cells = columns.map((column, position) => {
    const input = make("input", { value: values[position] ?? "", tabIndex: -1, spellcheck: false });
    input.setAttribute("aria-label", `${column.textContent}, ${say("row", number)}`);
    input.setAttribute("autocapitalize", "off");
    return make("td", {}, input);
  });
  return make("tr", {}, make("th", { scope: "row", className: "number" }, number), ...cells);
}

// There is always a blank row at the end.
function grow(least = FEWEST_ROWS) {
  let count = body.rows.length;
  while (count < least || valuesOf(body.lastChild).some(Boolean)) body.append(newRow(++count));
}

// Tab stops only in the selected row, so the buttons are never far away.
function select(row) {
  for (const [which, on] of selected ? [[selected, false], [row, true]] : [[row, true]]) {
    on ? which.setAttribute("aria-current", "true") : which.removeAttribute("aria-current");
    for (const input of inputs(which)) input.tabIndex = on ? 0 : -1;
  }
  selected = row;
}

function put(row, values, from = 0) {
  inputs(row).slice(from, from + values.length).forEach((input, position) => {
    input.value = values[position];
    input.removeAttribute("aria-invalid");
  });
}

function load(rows) {
  body.replaceChildren();
  rows.forEach((values, position) => body.append(newRow(position + 1, values)));
  grow();
  select(body.firstChild);
  savedText = asText();
}

function tell(tone, sentence, items = []) {
  const shown = items.slice(0, MOST_PROBLEMS);
  if (items.length > shown.length) shown.push(say("more", items.length - shown.length));
  const list = shown.length ? [make("ul", {}, ...shown.map((item) => make("li", {}, item)))] : [];
  verdict.replaceChildren(make("div", { className: `notice ${tone}` }, sentence, ...list));
}

// The server

async function post(service, content) {
  const headers = typeof content === "string" ? { "Content-Type": "application/xml" } : {};
  const reply = await fetch(document.body.dataset.services + service, { method: "POST", body: content, headers });
  const text = await reply.text();
  const root = new DOMParser().parseFromString(text, "application/xml").documentElement;
  if (!reply.ok) throw new Error(root.querySelector("message")?.textContent ?? reply.statusText);
  return { root, text };
}

function request(values, rows = []) {
  const xml = document.implementation.createDocument(null, "request");
  const add = (parent, name, text = "") => {
    const element = parent.appendChild(xml.createElement(name));
    element.textContent = text.replace(/[\0-\x1f\ufffe\uffff]/g, " ");
    return element;
  };
  for (const [name, texts] of Object.entries(values)) {
    for (const text of [texts].flat()) add(xml.documentElement, name, text);
  }
  for (const row of rows) {
    const element = add(xml.documentElement, "row");
    fields.forEach((field, position) => add(element, field, row[position]));
  }
  return new XMLSerializer().serializeToString(xml);
}

// The server's messages in the page's language; as they are, if it cannot say.
async function worded(texts) {
  const reply = await post("xml.messages", request({ text: texts.slice(0, MOST_PROBLEMS) })).catch(() => null);
  return texts.map((text, position) => reply?.root.children[position]?.textContent ?? text);
}

async function show(root, name) {
  const rows = [...root.querySelectorAll("row")].map((row) => [...row.children].map((cell) => cell.textContent));
  const found = [...root.querySelectorAll("problem")];
  const causes = found.length ? await worded(found.map((problem) => problem.textContent)) : [];
  const problems = found.map((problem, position) => `${say("line", problem.getAttribute("line"))}: ${causes[position]}`);
  load(rows);
  digest = root.getAttribute("digest");
  tell(problems.length ? "warning" : "success", say(problems.length ? "faulty" : "opened", name, rows.length), problems);
}

function problemItem(problem) {
  const [kind, number, field] = ["kind", "row", "field"].map((name) => problem.getAttribute(name));
  if (!number) return say(kind);
  const position = fields.indexOf(field);
  const input = inputs(body.rows[number - 1])[position];
  if (kind !== "repeated") input.setAttribute("aria-invalid", "true");
  const sentence = `${say("row", number)}: ${say(kind, columns[position].textContent)}`;
  return make("button", { type: "button", className: "quiet", onclick: () => input.focus() }, sentence);
}

// Returns the warnings, or null if the rows make no list.
async function check(rows, refusal) {
  const { root } = await post("xml.harvestlist.check", request({}, rows));
  for (const input of body.querySelectorAll("[aria-invalid]")) input.removeAttribute("aria-invalid");
  const items = [...root.children].map(problemItem);
  if (root.getAttribute("valid") === "true") return { items, count: root.getAttribute("documents") };
  tell("error", say(refusal), items);
  body.querySelector("[aria-invalid]")?.focus();
  return null;
}

async function saveToPath(file, rows) {
  let { root } = await post("save", request({ file, digest: digest ?? "" }, rows));
  if (root.getAttribute("saved") === "false") {
    if (!confirm(say("overwrite", file))) return false;
    ({ root } = await post("save", request({ file, overwrite: "true" }, rows)));
  }
  digest = root.getAttribute("digest");
  return true;
}

async function download(file, rows) {
  const { text } = await post("xml.harvestlist.write", request({}, rows));
  const href = URL.createObjectURL(new Blob([text], { type: "application/xml" }));
  make("a", { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return true;
}

// The buttons

const mayDiscard = () => !isChanged() || confirm(say("discard"));
const fileName = () => fileField.value.trim() || fileField.defaultValue;

function pasteRow(values) {
  put(selected, values);
  grow();
  inputs(selected)[0].focus();
}

const actions = {
  new() {
    if (!mayDiscard()) return;
    load([]);
    digest = null;
    verdict.replaceChildren();
    inputs(selected)[0].focus();
  },
  async open() {
    if (!standalone) return upload.click();
    const file = fileName();
    if (mayDiscard()) await show((await post("open", request({ file }))).root, file);
  },
  async validate() {
    const found = await check(allValues(), "invalid");
    if (found) tell(found.items.length ? "warning" : "success", say("valid", found.count), found.items);
  },
  async save() {
    const [file, rows, text] = [fileName(), allValues(), asText()];
    const found = await check(rows, "notSaved");
    if (!found || !(await (standalone ? saveToPath : download)(file, rows))) return;
    savedText = text;
    tell(found.items.length ? "warning" : "success", say("saved", file, found.count), found.items);
  },
  cut() {
    actions.copy();
    pasteRow(fields.map(() => ""));
  },
  copy() {
    clipboard = valuesOf(selected);
    editor.querySelector("[data-action=paste]").disabled = false;
    inputs(selected)[0].focus();
  },
  paste: () => pasteRow(clipboard),
  pasteDefaults: () => pasteRow(columns.map((column) => column.dataset.default)),
};

async function attempt(work) {
  try {
    await work();
  } catch (error) {
    // A TypeError is the browser's own word for a server that is gone.
    tell("error", say("failed"), error instanceof TypeError ? [] : await worded([error.message]));
  }
}

// Rows from a spreadsheet

function cellsOf(text) {
  const rows = [[]];
  for (const [, quoted, bare, end] of text.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n|$)/g)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? bare).replace(/\s+/g, " ").trim());
    if (end !== "\t") rows.push([]);
  }
  return rows.filter((cells) => cells.some(Boolean));
}

// A whole row may begin with its number, or have its docid in one cell.
function asFields(cells) {
  const docid = cells[0].match(/^(.+)\.(\d+)\.(\d+)$/);
  if (docid && !/^\d+$/.test(cells[1] ?? "")) return [...docid.slice(1), ...cells.slice(1)];
  return /^\d+$/.test(cells[0]) && /^https?:/i.test(cells[5] ?? "") ? cells.slice(1) : cells;
}

function isHeading(cells) {
  const names = ["docid", ...fields, ...columns.map((column) => column.textContent)];
  const plain = (text) => text.toLowerCase().replace(/[\s_-]/g, "");
  return cells.some((cell) => names.map(plain).includes(plain(cell))) && !cells.some((cell) => /\d/.test(cell));
}

body.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  if (!/[\t\r\n]/.test(text.trim())) return;
  event.preventDefault();
  let rows = cellsOf(text);
  if (isHeading(rows[0])) rows.shift();
  const from = rows.some((cells) => cells.length >= fields.length) ? 0 : inputs(selected).indexOf(event.target);
  if (from === 0) rows = rows.map(asFields);
  grow(selected.sectionRowIndex + rows.length);
  let row = selected;
  for (const cells of rows) {
    put(row, cells, from);
    row = row.nextSibling;
  }
  grow();
  tell("info", say("pasted", rows.length));
});

body.addEventListener("focusin", ({ target }) => select(target.closest("tr")));
body.addEventListener("click", ({ target }) => target.matches("th") && inputs(target.parentNode)[0].focus());
body.addEventListener("input", ({ target }) => {
  target.removeAttribute("aria-invalid");
  grow();
});
body.addEventListener("keydown", (event) => {
  const next = { ArrowUp: "previousSibling", ArrowDown: "nextSibling", Enter: "nextSibling" }[event.key];
  if (!next || event.isComposing || !selected[next]) return;
  event.preventDefault();
  const input = inputs(selected[next])[event.key === "Enter" ? 0 : inputs(selected).indexOf(event.target)];
  input.focus();
  input.select();
});

editor.addEventListener("click", ({ target }) => target.dataset.action && attempt(actions[target.dataset.action]));
document.addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  event.preventDefault();
  attempt(actions.save);
});
upload.addEventListener("change", () =>
  attempt(async () => {
    const [file] = upload.files;
    const form = new FormData();
    form.append("file", file);
    upload.value = "";
    if (!file || !mayDiscard()) return;
    await show((await post("xml.harvestlist.read", form)).root, file.name);
    fileField.value = file.name;
  }),
);
addEventListener("beforeunload", (event) => isChanged() && event.preventDefault());

editor.querySelector("[data-action=paste]").disabled = true;
load([]);
if (editor.dataset.exists === "true") attempt(actions.open);
