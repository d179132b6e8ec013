"use strict";
const CASES = ["nom", "gen", "dat", "acc", "inst", "loc", "voc"];
const find = (selector) => document.querySelector(selector);
const choice = find("#class");
let state, busy = false;

function element(name, ...children) {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

function showParadigm() {
  const forms = state.classes[choice.selectedIndex]?.forms ?? [];
  const cell = (caseName, number) => element("td", ...forms
    .filter(([formCase, formNumber]) => formCase === caseName && formNumber === number)
    .map(([, , text, count]) => count ? element("mark", `${text} (${count})`) : element("span", text)));
  find("tbody").replaceChildren(
    ...CASES.map((name) => element("tr", element("th", name), cell(name, "sg"), cell(name, "pl"))));
}

function show() {
  find("#progress").textContent = `${state.done} of ${state.total} saved`;
  find("#lemma").textContent = state.lemma ?? "Done. Run the command again for the next round.";
  find("#example").textContent = state.example ?? "";
  find("main").hidden = find("#yes").disabled = find("#no").disabled = !state.lemma;
  find("#undo").disabled = !state.done;
  choice.replaceChildren(...state.classes.map(({ name }) => element("option", name)));
  showParadigm();
}

// A key pressed before the next lemma is on the screen must not decide it.
async function load(answer) {
  if (busy) return;
  busy = true;
  try {
    const body = answer && JSON.stringify([state.done, answer, choice.selectedIndex]);
    const response = await fetch("state", { method: answer ? "POST" : "GET", body });
    find("#error").textContent = response.ok ? "" : `Not saved: ${await response.text()}`;
    if (response.ok) {
      state = await response.json();
      show();
    }
  } catch {
    find("#error").textContent = "Not saved: spejdpy has stopped. Earlier decisions are in the file.";
  }
  busy = false;
}

for (const answer of ["yes", "no", "undo"]) find(`#${answer}`).onclick = () => load(answer);
choice.onchange = showParadigm;
document.onkeydown = (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
  const answer = { y: "yes", n: "no", u: "undo" }[event.key.toLowerCase()];
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (answer) find(`#${answer}`).click();
  if (step && choice.length) {
    choice.selectedIndex = (choice.selectedIndex + step + choice.length) % choice.length;
    showParadigm();
  }
  if (answer || step) event.preventDefault();
};
load();
