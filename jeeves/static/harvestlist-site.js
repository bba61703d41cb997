// While the site is being harvested, keeps its state and its reports up to date. The form is left alone.

while (document.querySelector("[data-running]")) {
  await new Promise((resolve) => setTimeout(resolve, 1000));
  const reply = await fetch(`${document.body.dataset.services}harvestlist.site`).catch(() => null);
  if (!reply) continue;
  if (!reply.ok) break;
  const fresh = new DOMParser().parseFromString(await reply.text(), "text/html");
  if (fresh.querySelector("[data-running]")) continue;
  for (const id of ["state", "reports"]) document.getElementById(id).replaceWith(fresh.getElementById(id));
}
