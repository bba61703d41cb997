// The search form: suggestions while typing, short addresses, the filters on a phone, and an editor's selection.

const services = document.body.dataset.services;
const form = document.getElementById("search");

function suggest(input, list) {
  let timer, active = -1;

  function show(texts) {
    list.replaceChildren(...texts.map((text, index) =>
      Object.assign(document.createElement("li"), { id: `suggestion-${index}`, role: "option", textContent: text })));
    list.hidden = !texts.length;
    input.setAttribute("aria-expanded", !list.hidden);
    activate(-1);
  }

  function activate(index) {
    active = index;
    [...list.children].forEach((option, position) => option.setAttribute("aria-selected", position === index));
    input.setAttribute("aria-activedescendant", list.children[index]?.id ?? "");
  }

  async function ask() {
    const q = input.value;
    const reply = await fetch(`${services}xml.search.suggest?${new URLSearchParams({ q, limit: 8, format: "json" })}`)
      .catch(() => null);
    const texts = reply?.ok ? (await reply.json())[1] : [];
    if (q === input.value && document.activeElement === input) show(texts);
  }

  input.setAttribute("role", "combobox");
  input.setAttribute("aria-autocomplete", "list");
  input.setAttribute("aria-controls", list.id);
  show([]);
  input.addEventListener("blur", () => show([]));
  input.addEventListener("input", () => {
    clearTimeout(timer);
    activate(-1);
    if (input.value.trim().length > 1) timer = setTimeout(ask, 120);
    else show([]);
  });
  input.addEventListener("keydown", (event) => {
    if (list.hidden) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key], places = list.children.length + 1;
    if (step) activate(((active + 1 + step + places) % places) - 1);
    if (event.key === "Escape") show([]);
    if (event.key === "Enter" && active >= 0) input.value = list.children[active].textContent;
    if (step || event.key === "Escape") event.preventDefault();
  });
  list.addEventListener("mousedown", (event) => event.preventDefault()); // or the list would close before the click
  list.addEventListener("click", ({ target }) => {
    if (target === list) return;
    input.value = target.textContent;
    form.requestSubmit();
  });
}

function fold(filters) {
  const phone = matchMedia("(max-width: 57.99rem)");
  function arrange() {
    filters.open = !phone.matches || Boolean(filters.querySelector("[aria-invalid]"));
    form.insertBefore(filters, phone.matches ? form.querySelector("section") : null);
  }
  if (phone.matches) arrange();
  phone.addEventListener("change", arrange);
  form.elements.region.addEventListener("change", () => {
    form.elements.bbox.value = "";
    form.requestSubmit();
  });
}

function select(bar) {
  const boxes = [...document.querySelectorAll("[data-select]")];
  let last = Promise.resolve();

  async function post(service, values) {
    const reply = await fetch(services + service, { method: "POST", body: new URLSearchParams(values) });
    if (!reply.ok) throw new Error(reply.statusText);
    return new DOMParser().parseFromString(await reply.text(), "text/xml");
  }

  // One change at a time, in the order of the clicks.
  function change(selected, uuid = "") {
    last = last.then(async () => {
      // "All" means the session's last search, which another tab may have replaced.
      if (selected === "add-all") await post("xml.search", `to=0&${bar.dataset.query}`);
      const reply = await post("metadata.select", { selected, uuid });
      document.getElementById("selected").textContent = reply.querySelector("Selected").textContent;
      if (!uuid) for (const box of boxes) box.checked = selected === "add-all";
    }).catch(() => {
      const notice = { className: "notice error", textContent: bar.dataset.failed };
      document.getElementById("messages").replaceChildren(Object.assign(document.createElement("p"), notice));
    });
  }

  for (const box of boxes) box.addEventListener("change", () => change(box.checked ? "add" : "remove", box.dataset.select));
  for (const button of bar.querySelectorAll("button")) button.addEventListener("click", () => change(button.value));
}

form.addEventListener("formdata", ({ formData }) => {
  for (const [name, value] of [...formData]) {
    if (!value || (name === "relation" && value === "overlaps")) formData.delete(name);
  }
});
suggest(document.getElementById("any"), document.getElementById("suggestions"));
document.querySelectorAll("#filters").forEach(fold);
document.querySelectorAll("#selection").forEach(select);
