
// Tables and charts as files.

function download(name, blob) {
  const address = URL.createObjectURL(blob);
  el("a", { href: address, download: name.replace(/[^\p{L}\p{N}.[\]-]+/gu, "-") }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** A number loses its thousands marks, and text that a spreadsheet would run stays text. */
function csvCell(value) {
  const text = String(value ?? "");
  if (/^-?(\d{1,3}(,\d{3})+|\d+)(\.\d+)?(e[-+]?\d+)?$/i.test(text)) return text.replaceAll(",", "");
  const safe = /^[-=+@\t\r]/.test(text) ? "'" + text : text;
  return /[",\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function saveCsv(name, rows) {
  const text = rows.map((row) => row.map(csvCell).join(",") + "\r\n").join("");
  download(name + ".csv", new Blob(["\ufeff", text], { type: "text/csv" }));
}

/** Saves a table as it reads, with each half-width in a column of its own. */
function saveTable(name, columns, heads, rows) {
  const paired = heads.map((_, c) => columns[c] === "r" && rows.some((row) => row[c].includes(" ± ")));
  const cells = (text, c) => (paired[c] ? [...text.split(" ± "), ""].slice(0, 2) : columns[c] === "r" ? text.replace(/^± /, "") : text);
  saveCsv(name, [heads.flatMap((head, c) => (paired[c] ? [head, head + " half-width"] : head)), ...rows.map((row) => row.flatMap(cells))]);
}

function saveChartData({ title, axis, x, xNames, series }) {
  const columns = series.flatMap(({ label, y, low, high }) => (low ? [[label, y], [label + " low", low], [label + " high", high]] : [[label, y]]));
  saveCsv(title, [[axis, ...columns.map(([head]) => head)], ...x.map((at, i) => [xNames?.[at] ?? at, ...columns.map(([, values]) => values[i])])]);
}

/** Saves a chart's canvas under its title, and above its key of `[text, colour]` lines. */
function savePicture(title, canvas, key) {
  const [unit, line] = [devicePixelRatio, 20];
  const picture = el("canvas", { width: canvas.width, height: canvas.height + (key.length + 2) * line * unit });
  const context = picture.getContext("2d");
  context.fillStyle = colour("panel");
  context.fillRect(0, 0, picture.width, picture.height);
  context.drawImage(canvas, 0, 1.5 * line * unit);
  context.scale(unit, unit);
  context.font = AXIS_FONT.replace("11", 13);
  [[title, "ink"], ...key].forEach(([text, tone], i) => {
    context.fillStyle = colour(tone);
    context.fillText(text, 12, i === 0 ? line : canvas.height / unit + (i + 1.3) * line, canvas.width / unit - 24);
  });
  picture.toBlob((blob) => download(title + ".png", blob));
}

function tool(text, hint, click) {
  return el("button.tool", { title: hint, click }, text);
}
