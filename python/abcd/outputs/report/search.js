// Users' text reaches the page only through textContent.
const SHOWN_AT_ONCE = 20;
const PUNCTUATION = /[^\p{L}\p{M}\p{N}\s]+/gu;
const box = document.getElementById("query");
const results = document.getElementById("results");
let index;

// Without case, width or Latin accents.
function plain(text) {
  return text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
}

async function unpack() {
  const bytes = Uint8Array.from(atob(results.dataset.items), (character) => character.charCodeAt(0));
  const unpacked = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
  unpacked.keys = unpacked.items.map((item) => plain(item.slice(0, 3).join(" ")).replace(PUNCTUATION, ""));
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

// Each click on the button doubles what is shown, so that the last of many is a few clicks away.
function show(matches, cycles, count) {
  const total = matches.length.toLocaleString("en");
  const isWhole = count >= matches.length;
  const more = element("button", "Show more");
  more.addEventListener("click", () => show(matches, cycles, 2 * count));
  results.replaceChildren(element("p", isWhole ? `${total} found.` : `The first ${count} of ${total} found.`, "quiet"));
  for (const item of matches.slice(0, count)) results.append(card(item, cycles));
  if (!isWhole) results.append(more);
}

box.addEventListener("input", async () => {
  const { cycles, items, keys } = await (index ??= unpack());
  const typed = box.value.trim().toLowerCase();
  if (!typed) return results.replaceChildren();
  const words = plain(typed).replace(PUNCTUATION, " ").split(/\s+/).filter(Boolean);
  const isId = (item) => item[0].toLowerCase() === typed;
  const matches = items.filter((item, at) => isId(item) || (words.length && words.every((word) => keys[at].includes(word))));
  show(matches.sort((one, other) => isId(other) - isId(one)), cycles, SHOWN_AT_ONCE);
});
