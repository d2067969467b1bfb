// Users' text reaches the page only through textContent.
const MOST_SHOWN = 20;
const box = document.getElementById("query");
const results = document.getElementById("results");
let index;

async function unpack() {
  const bytes = Uint8Array.from(atob(results.dataset.items), (character) => character.charCodeAt(0));
  const unpacked = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
  unpacked.keys = unpacked.items.map((item) => item.slice(0, 3).join("\n").toLowerCase());
  return unpacked;
}

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

function card([id, name, brand, own, classic, value, measure, why, past, local], cycles) {
  const amount = `${value.toLocaleString("en", { maximumFractionDigits: 2 })} ${measure.replace("_", " ")}`;
  const history = cycles.map((cycle, number) => `${cycle}: ${past?.[number] ?? "none"}`);
  const places = [..."ABCD"].flatMap((letter, number) => (local?.[number] ? [`${letter} at ${local[number]}`] : []));
  const found = element("div", "", `card text ${own}`);
  found.append(
    element("b", `${own}: ${[id, name].filter(Boolean).join(", ")}`),
    element("p", why),
    element("p", [brand !== "(none)" && brand, amount, `classic cut: ${classic}`].filter(Boolean).join(" · "), "quiet"),
    element("p", `History: ${history.join(", ")}`, "quiet"),
  );
  if (places.length) found.append(element("p", `Locations: ${places.join(", ")}`, "quiet"));
  return found;
}

box.addEventListener("input", async () => {
  const { cycles, items, keys } = await (index ??= unpack());
  const wanted = box.value.trim().toLowerCase();
  const matches = wanted ? items.filter((_, number) => keys[number].includes(wanted)) : [];
  matches.sort((one, other) => (other[0].toLowerCase() === wanted) - (one[0].toLowerCase() === wanted));
  const count = matches.length > MOST_SHOWN ? `The first ${MOST_SHOWN} of ${matches.length.toLocaleString("en")}` : matches.length;
  results.replaceChildren(
    element("p", wanted && `${count} found.`, "quiet"),
    ...matches.slice(0, MOST_SHOWN).map((item) => card(item, cycles)),
  );
});
