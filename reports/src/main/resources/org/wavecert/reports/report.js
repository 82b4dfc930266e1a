// Typesets the formulas of a report, and opens its folds when they are needed.
"use strict";

function typeset(element) {
  const source = element.textContent;
  const style = element.classList.contains("display") ? "\\displaystyle " : "";
  try {
    // Braces keep a short formula on one line.
    const short = element.closest("p") && source.length < 60;
    katex.render(style + (short ? `{${source}}` : source), element, { strict: "ignore", maxExpand: 1e6 });
    // A browser would break the line between a formula and its full stop.
    const next = element.nextSibling;
    if (short && next instanceof Text && /^[.,;:]/.test(next.data)) {
      element.append(next.data[0]);
      element.style.whiteSpace = "nowrap";
      next.deleteData(0, 1);
    }
  } catch (error) {
    element.textContent = source;
    element.classList.add("untypeset");
  }
}

function offerCopy(listing) {
  const button = document.createElement("button");
  button.textContent = "Copy";
  button.addEventListener("click", () => {
    getSelection().selectAllChildren(listing);
    navigator.clipboard?.writeText(listing.textContent).then(() => (button.textContent = "Copied"), () => {});
  });
  listing.before(button);
}

function reveal() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  for (let fold = target?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  target?.scrollIntoView();
}

// Paper cannot be unfolded.
addEventListener("beforeprint", () => {
  const closed = document.querySelectorAll("details.fold:not([open])");
  closed.forEach((fold) => (fold.open = true));
  addEventListener("afterprint", () => closed.forEach((fold) => (fold.open = false)), { once: true });
});

addEventListener("hashchange", reveal);

document.addEventListener("DOMContentLoaded", () => {
  document.querySelectorAll(".tex").forEach(typeset);
  document.querySelectorAll("details > pre").forEach(offerCopy);
  reveal();
  document.documentElement.dataset.ready = "true";
});
