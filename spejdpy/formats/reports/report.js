"use strict";
const $ = (selector) => document.querySelector(selector);
const tips = JSON.parse($("#tips").textContent); // [table row, lemma, [name, value][]]
const [main, tip, tbody] = [$("main"), $("#tip"), $("tbody")];
const rows = [...tbody.rows];
const rowOf = (mark) => tips[mark.dataset.tip][0];
const hits = rows.map(() => []);
for (const mark of main.querySelectorAll("mark:not([data-further])")) hits[rowOf(mark)].push(mark);
// A term whose words are shared or apart has several marks, and the first stands for it.
const partsOf = (mark) =>
  mark.dataset.hit ? [...mark.closest("p").querySelectorAll(`[data-hit="${mark.dataset.hit}"]`)] : [mark];

function append(parent, tag, textContent = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent }));
}

let described = null;
function describe(mark) {
  described?.removeAttribute("aria-describedby");
  for (const part of main.querySelectorAll(".linked")) part.classList.remove("linked");
  described = mark;
  mark?.setAttribute("aria-describedby", "tip");
  tip.replaceChildren();
  // The enclosing terms are listed too: nested ones can cover them entirely.
  for (let term = mark; term; term = term.parentElement.closest("mark")) {
    if (term.dataset.hit) for (const part of partsOf(term)) part.classList.add("linked");
    const [, lemma, details] = tips[term.dataset.tip];
    const section = append(tip, "section");
    append(section, "b", lemma);
    for (const [name, value] of details) append(section, "small", value).dataset.name = name;
  }
  if (mark?.dataset.line) append(tip.firstChild, "small", mark.dataset.line).dataset.name = "line";
  placeTip();
}

function placeTip() {
  const box = described?.getBoundingClientRect();
  tip.hidden = !box || box.bottom < 0 || box.top > main.clientHeight;
  if (tip.hidden) return;
  const fitsBelow = box.bottom + tip.offsetHeight + 16 < main.clientHeight;
  tip.style.top = `${Math.max(8, fitsBelow ? box.bottom + 8 : box.top - tip.offsetHeight - 8)}px`;
  tip.style.left = `${Math.max(8, Math.min(box.left, innerWidth - tip.offsetWidth - 8))}px`;
}

let row = -1;
let index = 0;
function choose(newRow, newIndex) {
  for (const part of main.querySelectorAll(".current")) part.classList.remove("current");
  if (newRow !== row) {
    for (const one of [row, newRow].filter((one) => one >= 0)) {
      for (const element of [rows[one], ...hits[one].flatMap(partsOf)]) element.classList.toggle("chosen", one === newRow);
    }
  }
  row = newRow;
  index = (newIndex + hits[row].length) % hits[row].length;
  const mark = hits[row][index];
  for (const part of partsOf(mark)) part.classList.add("current");
  $("nav").hidden = false;
  $("#chosen").textContent = tips[mark.dataset.tip][1];
  $("#place").textContent = `${index + 1} of ${hits[row].length}`;
}

function jump(newRow, newIndex) {
  choose(newRow, newIndex);
  // Paragraphs get their true height only as they come into view, which moves the target.
  (function centre(frames) {
    hits[row][index].scrollIntoView({ block: "center" });
    if (frames) requestAnimationFrame(() => centre(frames - 1));
  })(3);
}

// "ł" has no decomposition.
const fold = (text) => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ł", "l");
let keys;
$("#search").addEventListener("input", ({ target }) => {
  keys ??= rows.map((one) => fold(one.cells[0].textContent));
  const words = fold(target.value).split(/\s+/);
  rows.forEach((one, i) => (one.hidden = !words.every((word) => keys[i].includes(word))));
  for (const item of document.querySelectorAll("#unused li")) {
    const key = fold(item.firstChild.textContent);
    item.hidden = !words.every((word) => key.includes(word));
  }
  $("#none").hidden = rows.some((one) => !one.hidden);
});
tbody.addEventListener("click", ({ target }) => {
  const clicked = rows.indexOf(target.closest("tr"));
  if (clicked >= 0) jump(clicked, clicked === row ? index + 1 : 0);
});
$("#next").addEventListener("click", () => jump(row, index + 1));
$("#previous").addEventListener("click", () => jump(row, index - 1));
main.addEventListener("click", ({ target }) => {
  if (!target.matches("mark")) return;
  choose(rowOf(target), hits[rowOf(target)].indexOf(partsOf(target)[0]));
  rows[row].scrollIntoView({ block: "center" });
});
for (const type of ["mouseover", "focusin"]) main.addEventListener(type, ({ target }) => describe(target.closest("mark")));
for (const type of ["mouseleave", "focusout"]) main.addEventListener(type, () => describe(null));
main.addEventListener("scroll", placeTip);
addEventListener("keydown", ({ key }) => key === "Escape" && describe(null));
