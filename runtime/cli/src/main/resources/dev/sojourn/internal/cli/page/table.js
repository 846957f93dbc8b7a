
const FEWEST_SEARCHED = 12;
const VERDICTS = { good: /^(pass|chosen)/, warn: /^(suspect|too near|undecided)/, bad: /^(fail|reject|misses|unstable)/ };

/** Shows a long list a few items at a time, with a search box. `show` gives it other items. */
function paged({ items, first, more, noun, text, holder, draw }, ...tools) {
  let found = items;
  let shown = 0;
  const count = el("span.remark", { role: "status" });
  const button = el("button", { click: () => extend(more) }, "Show more");
  const label = "Search the " + noun;
  const box = el("input", { type: "search", placeholder: label, "aria-label": label, input: () => show(items, first) });
  function extend(by) {
    holder.append(...found.slice(shown, shown + by).map(draw));
    shown = Math.min(found.length, shown + by);
    count.textContent = `${brief(shown)} of ${brief(found.length)} ${noun}`;
    button.hidden = shown === found.length;
  }
  function show(others, many = Math.max(first, shown)) {
    const words = box.value.toLowerCase().split(/\s+/);
    items = others;
    found = items.filter((item) => words.every((word) => text(item).toLowerCase().includes(word)));
    shown = 0;
    replace(holder, []);
    extend(many);
  }
  extend(first);
  const element = el("div.pager", {}, items.length > first && [button, count], items.length > FEWEST_SEARCHED && box, tools);
  unfoldsForPrint(element, () => {
    const before = shown;
    extend(Infinity);
    return () => show(items, before);
  });
  return { element, show, found: () => found };
}

function cell(kind, text, column) {
  if (kind === "v") {
    const tone = Object.keys(VERDICTS).find((each) => VERDICTS[each].test(text));
    return el("td", {}, tone ? el("span.verdict." + tone, {}, text) : text);
  }
  if (column === 0) return el("th." + kind, { scope: "row" }, text);
  const margin = kind === "r" ? text.indexOf(" ± ") : -1;
  return margin < 0
    ? el("td." + kind, {}, text)
    : el("td.r", {}, text.slice(0, margin), el("span.margin", {}, text.slice(margin)));
}

function headRow(columns, heads) {
  return el("thead", {}, el("tr", {}, heads.map((head, c) => el("th." + columns[c], { scope: "col" }, head))));
}

/** Orders cells by the number that they start with, or else as text. Those with no number go last. */
function byCell(column, way) {
  const number = (row) => parseFloat(row[column].replace(/^[<±] |,/g, ""));
  return (a, b) => {
    const [x, y] = [number(a), number(b)];
    if (Number.isNaN(x) !== Number.isNaN(y)) return Number.isNaN(x) ? 1 : -1;
    return way * (Number.isNaN(x) ? a[column].localeCompare(b[column], "en", { numeric: true }) : x - y);
  };
}

/** Keeps the leading columns of names in view, while they leave room for the others. */
function pinNames(scroller, columns) {
  const heads = [...scroller.querySelectorAll("thead th")].slice(0, columns.match(/^n*/)[0].length);
  let left = 0;
  heads.forEach((head, c) => {
    const fits = left + head.offsetWidth < 0.7 * scroller.clientWidth;
    scroller.style.setProperty("--pin" + c, fits ? left + "px" : "auto");
    left += head.offsetWidth;
  });
}

function table({ label, columns, heads, rows, first = 12 }) {
  const body = el("tbody");
  const head = headRow(columns, heads);
  const pager = paged({
    items: rows,
    first: rows.length <= 2 * first ? rows.length : first,
    more: 100,
    noun: "rows",
    text: (row) => row.join(" "),
    holder: body,
    draw: (row) => el("tr", {}, row.map((text, c) => cell(columns[c], text, c))),
  }, tool("CSV", "Save this table", () => saveTable(label, columns, heads, pager.found())));
  const titles = [...head.querySelectorAll("th")];
  titles.forEach((title, c) => {
    function click() {
      const rising = title.getAttribute("aria-sort") !== "ascending";
      titles.forEach((other) => other.removeAttribute("aria-sort"));
      title.setAttribute("aria-sort", rising ? "ascending" : "descending");
      pager.show([...rows].sort(byCell(c, rising ? 1 : -1)));
    }
    fill(title, { tabindex: 0, title: "Sort by this column", click, keydown: ({ key }) => key === "Enter" && click() }, []);
  });
  const scroller = el("div.panel.scroller", { tabindex: 0, role: "region", "aria-label": label }, el("table", {}, head, body));
  keepPainted(scroller, () => pinNames(scroller, columns));
  return el("div.stack.close", {}, scroller, pager.element);
}
