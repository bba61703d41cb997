// Draws the page's extents on a Leaflet map and, in a search form, takes an area to search.

const holder = document.getElementById("map");
const clamp = (value, most) => Math.max(-most, Math.min(most, value));

function bounds(text) {
  const [west, south, east, north] = text.split(",").map(Number);
  if (![west, south, east, north].every(Number.isFinite)) return null;
  return L.latLngBounds([clamp(south, 85), west], [clamp(north, 85), east < west ? east + 360 : east]);
}

// land.svg is in hundredths of a degree, and each point after a ring's first is a step from the one before.
async function drawLand(map) {
  const reply = await fetch(holder.dataset.land).catch(() => null);
  const text = await reply?.text().catch(() => "") ?? "";
  const rings = [...text.matchAll(/M([-\d l]+)z/g)].map((ring) => ring[1].match(/-?\d+/g).map(Number));
  map.createPane("land").style.zIndex = 250;
  for (const shift of [-360, 0, 360]) {
    const polygons = rings.map((numbers) => {
      const points = [];
      for (let i = 0, x = 0, y = 0; i < numbers.length; i += 2) {
        points.push([-(y += numbers[i + 1]) / 100, (x += numbers[i]) / 100 + shift]);
      }
      return [points];
    });
    L.polygon(polygons, { className: "land", pane: "land", interactive: false, fillRule: "nonzero" }).addTo(map);
  }
}

function drawExtents(map) {
  const all = [];
  for (const owner of document.querySelectorAll("[data-boxes]")) {
    const boxes = owner.dataset.boxes.split(";").map(bounds).filter(Boolean);
    const options = { className: "extent", interactive: false };
    const shapes = boxes.map((box) => L.rectangle(box, options).addTo(map));
    // A dot stands in for a box too small to see.
    const dots = boxes.map((box) => L.circleMarker(box.getCenter(), { ...options, className: "extent dot", radius: 4 }));
    map.on("viewreset zoomend", () => boxes.forEach((box, index) => {
      const across = map.project(box.getNorthWest()).distanceTo(map.project(box.getSouthEast()));
      if (across < 8) dots[index].addTo(map);
      else dots[index].remove();
    }));
    for (const [event, lit] of Object.entries({ mouseenter: true, focusin: true, mouseleave: false, focusout: false })) {
      owner.addEventListener(event, () => {
        for (const shape of [...shapes, ...dots]) shape.getElement()?.classList.toggle("lit", lit);
      });
    }
    all.push(...boxes);
  }
  return all;
}

function search(form, area) {
  const wrap = (longitude) => (Math.abs(longitude) <= 180 ? longitude : L.Util.wrapNum(longitude, [-180, 180]));
  const width = area.getEast() - area.getWest();
  const [west, east] = width >= 360 ? [-180, 180] : [wrap(area.getWest()), wrap(area.getEast())];
  const sides = [west, clamp(area.getSouth(), 90), east, clamp(area.getNorth(), 90)];
  form.elements.bbox.value = sides.map((side) => Number(side.toFixed(width > 1 ? 2 : 5))).join(",");
  form.elements.region.value = "";
  form.requestSubmit();
}

function takeAreas(map, button) {
  let start = null, shape = null;
  const drawing = () => button.getAttribute("aria-pressed") === "true";
  const reach = (event) => L.latLngBounds(start, map.mouseEventToLatLng(event));

  button.addEventListener("click", () => {
    button.setAttribute("aria-pressed", !drawing());
    holder.classList.toggle("drawing", drawing());
    map.dragging[drawing() ? "disable" : "enable"]();
  });
  holder.addEventListener("pointerdown", (event) => {
    if (!drawing() || event.target.closest(".leaflet-control")) return;
    holder.setPointerCapture(event.pointerId);
    start = map.mouseEventToLatLng(event);
    shape?.remove();
    shape = L.rectangle(reach(event), { className: "area", interactive: false }).addTo(map);
  });
  holder.addEventListener("pointermove", (event) => start && shape.setBounds(reach(event)));
  holder.addEventListener("pointerup", (event) => {
    if (start && !start.equals(map.mouseEventToLatLng(event))) search(button.form, reach(event));
    start = null;
  });
  document.getElementById("search-view").addEventListener("click", () => search(button.form, map.getBounds()));
}

function draw() {
  const { tiles, credit, zoomIn, zoomOut } = holder.dataset;
  const map = L.map(holder, {
    zoomControl: false, scrollWheelZoom: false, zoomSnap: 0.25, maxZoom: tiles ? 18 : 10,
    maxBounds: [[-90, -400], [90, 540]], center: [0, 0], zoom: 0,
  });
  L.control.zoom({ zoomInTitle: zoomIn, zoomOutTitle: zoomOut }).addTo(map);
  const creditAsText = Object.assign(document.createElement("span"), { textContent: credit }).outerHTML;
  map.attributionControl.setPrefix(false).addAttribution(creditAsText);

  const extents = drawExtents(map), area = bounds(holder.dataset.area);
  if (area) L.rectangle(area, { className: "area", interactive: false }).addTo(map);
  const shown = area ? [area] : extents.length ? extents : [bounds("-170,-55,180,72")];
  const corners = shown.flatMap((box) => [box.getSouthWest(), box.getNorthEast()]);
  map.fitBounds(corners, { padding: [20, 20], maxZoom: tiles ? 13 : 4.5, animate: false });

  if (tiles) L.tileLayer(tiles).addTo(map);
  else drawLand(map);
  document.querySelectorAll("#draw").forEach((button) => takeAreas(map, button));
}

if (holder) {
  holder.hidden = false;
  // Inside folded filters it has no size yet, and may never be wanted.
  const watcher = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    watcher.disconnect();
    draw();
  }, { rootMargin: "2000px" });
  watcher.observe(holder);
}
