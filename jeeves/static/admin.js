// What the administrators' pages gain from script: live progress, ticking every row, and a sign of waiting.

const PAUSE = 1000; // milliseconds

// While a harvest runs, the page is fetched again, and each part marked data-live takes its new content.
async function follow() {
  let unfinished = true;
  try {
    if (!document.hidden && !document.querySelector(":popover-open")) {
      const reply = await fetch(document.getElementById("refresh").href, { headers: { Accept: "text/html" } });
      const fresh = new DOMParser().parseFromString(await reply.text(), "text/html");
      for (const part of fresh.querySelectorAll("[data-live]")) {
        const old = document.getElementById(part.id);
        if (old && old.innerHTML !== part.innerHTML) old.replaceChildren(...part.childNodes);
      }
      unfinished = reply.status >= 500 || (reply.ok && document.querySelector("[data-running]"));
    }
  } catch {
    // The server is restarting, and the run will go on.
  }
  if (unfinished) setTimeout(follow, PAUSE);
}
if (document.querySelector("[data-running]")) setTimeout(follow, PAUSE);

document.addEventListener("change", ({ target }) => {
  if (!target.dataset.ticks) return;
  for (const box of target.form.querySelectorAll(`[name="${target.dataset.ticks}"]`)) box.checked = target.checked;
});

// A form that waits for another server shows it, and cannot be sent twice.
document.addEventListener("submit", (event) => {
  if (!event.target.matches("[data-busy]")) return;
  if (event.target.querySelector(".busy")) event.preventDefault();
  else event.submitter?.classList.add("busy");
});
addEventListener("pageshow", () => document.querySelector(".busy")?.classList.remove("busy"));

// Browsers keep the header's logo for some minutes, which would hide a new one.
const logo = document.getElementById("logo"), brand = document.querySelector(".brand img");
if (logo && brand) {
  fetch(brand.src, { cache: "reload" }).catch(() => {});
  brand.src = logo.src;
}
