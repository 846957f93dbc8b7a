
// Paper cannot be clicked or scrolled, so all that is folded away is opened for it.

const unfolders = new WeakMap();

/** Gives an element a way to show all it holds, which returns the way back. */
function unfoldsForPrint(element, unfold) {
  element.classList.add("unfolds");
  unfolders.set(element, unfold);
  return element;
}

function isPrinting() {
  return document.documentElement.classList.contains("printing");
}

function preparePrinting() {
  const root = document.documentElement.classList;
  let undo = [];
  addEventListener("beforeprint", () => {
    const dark = root.contains("dark");
    // The page is laid out at the width of paper now, since nothing is painted once printing starts.
    root.add("printing");
    root.remove("dark");
    undo = [() => root.toggle("dark", dark), () => root.remove("printing")];
    const opened = new Set();
    const next = () => [...document.querySelectorAll(".unfolds")].filter((each) => !opened.has(each));
    for (let elements = next(); elements.length; elements = next()) {
      for (const element of elements) {
        opened.add(element);
        if (element.isConnected) undo.push(unfolders.get(element)());
      }
    }
    for (const grid of document.querySelectorAll(".scroller table")) {
      grid.style.zoom = Math.min(1, grid.parentElement.clientWidth / grid.offsetWidth);
      undo.push(() => (grid.style.zoom = ""));
    }
    [...painters.keys()].forEach(repaint);
  });
  addEventListener("afterprint", () => {
    undo.splice(0).reverse().forEach((step) => step());
    [...painters.keys()].forEach(repaint);
  });
}
