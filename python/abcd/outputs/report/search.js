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

function wordsOf(text) {
  return plain(text).replace(PUNCTUATION, " ").split(/\s+/).filter(Boolean);
}

async function unpack() {
  const bytes = Uint8Array.from(atob(results.dataset.items), (character) => character.charCodeAt(0));
  const unpacked = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
  unpacked.keys = unpacked.items.map((item) => plain(item.slice(0, 3).join(" ")).replace(PUNCTUATION, ""));
  unpacked.phrases = unpacked.items.map((item) => ` ${wordsOf(item.slice(0, 3).join(" ")).join(" ")} `);
  return unpacked;
}

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

function card([id, name, brand, about, own, classic, value, measure, why, past, local], cycles) {
  const amount = `${value.toLocaleString("en", { maximumFractionDigits: 2 })} ${measure.replace("_", " ")}`;
  const history = cycles.map((cycle, number) => `${cycle}: ${past?.[number] ?? "none"}`);
  const places = [..."ABCD"].flatMap((letter, number) => (local?.[number] ? [`${letter} at ${local[number]}`] : []));
  const found = element("div", "", `card text ${own}`);
  found.append(
    element("b", `${own}: ${[id, name].filter(Boolean).join(", ")}`),
    element("p", [brand !== "(none)" && brand, about, amount, `classic cut: ${classic}`].filter(Boolean).join(" · "), "quiet about"),
    element("p", why),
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
  const { cycles, items, keys, phrases } = await (index ??= unpack());
  const typed = box.value.trim().toLowerCase();
  if (!typed) return results.replaceChildren();
  const words = wordsOf(typed);
  // The id itself comes first, then the words as a phrase, then each as a whole word, and last parts of words.
  const rank = (item, at) => {
    if (item[0].toLowerCase() === typed) return 1;
    if (!words.length || !words.every((word) => keys[at].includes(word))) return 0;
    if (phrases[at].includes(` ${words.join(" ")} `)) return 2;
    return words.every((word) => phrases[at].includes(` ${word} `)) ? 3 : 4;
  };
  const matches = items.map((item, at) => [rank(item, at), item]).filter(([place]) => place);
  show(matches.sort(([one], [other]) => one - other).map(([, item]) => item), cycles, SHOWN_AT_ONCE);
});

// A link to a folded list unfolds it.
document.addEventListener("click", ({ target }) => {
  const list = target.hash && document.getElementById(target.hash.slice(1));
  if (list?.tagName === "DETAILS") list.open = true;
});
