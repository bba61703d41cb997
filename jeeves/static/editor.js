// What the editors' pages gain from script. Each of them also works without.

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const KEEP_ALIVE = 5 * 60 * 1000;

async function loggedIn() {
  const reply = await fetch(`${document.body.dataset.services}editor.import`, { method: "HEAD" }).catch(() => null);
  return Boolean(reply?.ok);
}

// Leaving a form with unsaved changes asks first. Typing keeps the login alive, and the form stays if that has ended.
function guard(form) {
  let unsaved = form.dataset.unsaved === "true", lastCall = Date.now(), checked = false;
  form.addEventListener("input", () => {
    unsaved = true;
    if (Date.now() - lastCall < KEEP_ALIVE) return;
    lastCall = Date.now();
    loggedIn();
  });
  form.addEventListener("submit", async (event) => {
    if (checked) {
      checked = unsaved = false;
      return;
    }
    event.preventDefault();
    checked = await loggedIn();
    if (checked) form.requestSubmit(event.submitter);
    else document.getElementById("lapsed").showPopover();
  });
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
}

// The blank row at the end of a table becomes the model for new ones.
function repeat(rows) {
  const actions = rows.querySelector(".actions"), model = actions.previousElementSibling;
  const changed = () => rows.dispatchEvent(new Event("input", { bubbles: true }));
  model.remove();
  for (const control of all("[id]", model)) control.removeAttribute("id");

  function add(values = []) {
    const row = actions.insertAdjacentElement("beforebegin", model.cloneNode(true));
    const controls = all("input, textarea", row);
    values.forEach((value, index) => { controls[index].value = value; });
    return controls[0];
  }
  rows.addEventListener("click", ({ target }) => {
    if (target.closest("[data-add]")) add().focus();
    if (!target.closest("[data-remove]")) return;
    target.closest(".line").remove();
    actions.querySelector("button").focus();
    changed();
  });
  // Arrow keys pass over many regions, so the row is written over until the list is left.
  const regions = rows.querySelector("[data-regions]");
  let latest = null;
  regions?.addEventListener("change", () => {
    latest?.closest(".line")?.remove();
    latest = regions.value ? add(regions.value.split(",")) : null;
  });
  regions?.addEventListener("blur", () => {
    regions.value = "";
    latest = null;
  });
}

function number(source) {
  const gutter = source.previousElementSibling, numbers = gutter.appendChild(document.createElement("div"));
  const faulty = new Set(all("[data-line]").map((link) => Number(link.dataset.line)));
  let count = 0;
  function draw() {
    const lines = source.value.split("\n").length;
    if (lines === count) return;
    if (count) faulty.clear(); // the lines have moved
    count = lines;
    const parts = [""];
    for (let line = 1; line <= lines; line++) {
      if (faulty.has(line)) parts.push(Object.assign(document.createElement("mark"), { textContent: line }), "\n");
      else parts[parts.length - 1] += `${line}\n`;
    }
    numbers.replaceChildren(...parts);
  }
  draw();
  source.addEventListener("input", draw);
  source.addEventListener("scroll", () => { gutter.scrollTop = source.scrollTop; });

  for (const link of all("[data-line]")) {
    link.addEventListener("click", (event) => {
      event.preventDefault();
      const lines = source.value.split("\n"), index = Math.min(Number(link.dataset.line), lines.length) - 1;
      const start = lines.slice(0, index).reduce((sum, line) => sum + line.length + 1, 0);
      source.focus();
      source.setSelectionRange(start, start + lines[index].length);
      source.scrollTo(0, (index - 4) * parseFloat(getComputedStyle(source).lineHeight));
    });
  }
}

async function filesIn(entry) {
  if (entry.isFile) return [await new Promise((resolve, reject) => entry.file(resolve, reject))];
  const reader = entry.createReader(), found = [];
  for (;;) {
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (!batch.length) return found;
    for (const inner of batch) if (!inner.name.startsWith(".")) found.push(...await filesIn(inner));
  }
}

function takeDrops(zone) {
  const input = zone.querySelector("input"), progress = zone.querySelector("progress");
  // A file dropped beside the zone would otherwise replace the page.
  for (const name of ["dragover", "dragleave", "drop"]) {
    addEventListener(name, (event) => {
      if (!event.dataTransfer.types.includes("Files") || event.target.matches("[type=file]:not(.dropzone *)")) return;
      event.preventDefault();
      zone.classList.toggle("over", name === "dragover" && zone.contains(event.target));
    });
  }
  zone.addEventListener("drop", async ({ dataTransfer }) => {
    const items = [...dataTransfer.items].filter((item) => item.kind === "file"), chosen = new DataTransfer();
    const found = items.map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry?.isDirectory ? filesIn(entry) : [item.getAsFile()];
    });
    for (const file of (await Promise.all(found)).flat()) chosen.items.add(file);
    input.files = chosen.files;
    input.form.requestSubmit();
  });

  const question = input.form.querySelector("dialog");
  question?.querySelector("[type=button]").addEventListener("click", () => question.close());
  input.form.addEventListener("submit", (event) => {
    if (input.form.elements.uuidAction?.value === "overwrite" && !question.open) {
      event.preventDefault();
      question.showModal();
      return;
    }
    question?.close();
    progress.hidden = false;
  });
  addEventListener("pageshow", () => { progress.hidden = true; });
}

// After site.js, so that the rows which are copied have their buttons showing.
addEventListener("DOMContentLoaded", () => {
  all("form[data-unsaved]").forEach(guard);
  all("fieldset.rows").forEach(repeat);
  all("#source").forEach(number);
  all(".dropzone").forEach(takeDrops);
});
