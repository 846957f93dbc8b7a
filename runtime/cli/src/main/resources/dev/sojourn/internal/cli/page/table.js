
function cell(kind, text, column) {
  if (kind === "v") {
    const tone = text.match(/^(pass|suspect|fail|reject)/)?.[0];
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

function table({ label, columns, heads, rows, first = 12 }) {
  const body = el("tbody");
  const pager = paged({
    items: rows,
    first: rows.length <= 2 * first ? rows.length : first,
    more: 100,
    noun: "rows",
    text: (row) => row[0],
    holder: body,
    draw: (row) => el("tr", {}, row.map((text, c) => cell(columns[c], text, c))),
  });
  const region = { tabindex: 0, role: "region", "aria-label": label };
  const grid = el("table", {}, headRow(columns, heads), body);
  return el("div.stack", {}, el("div.panel.scroller", region, grid), pager);
}
