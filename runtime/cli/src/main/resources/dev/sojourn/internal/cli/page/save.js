
// Tables and charts as files.

function download(name, blob) {
  const address = URL.createObjectURL(blob);
  el("a", { href: address, download: name.replace(/[^\p{L}\p{N}.[\]-]+/gu, "-").slice(-120) }).click();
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

/** Columns of times as `[head, values]`, each followed by its dates if the model has them. */
function timeColumns(head, times) {
  return [[titled({ title: head, unit: page.clock.symbol }), times], ...(page.clock.start ? [[head + " date", times.map(stampOf)]] : [])];
}

function saveColumns(name, columns) {
  saveCsv(name, [columns.map(([head]) => head), ...columns[0][1].map((_, i) => columns.map(([, values]) => values[i]))]);
}

function saveChartData(spec) {
  const { title, unit, axis, x, xNames, series } = spec;
  const places = spec.ends ? ["from", "to"].flatMap((head, end) => timeColumns(head, x.map((_, i) => windowOf(spec, i)[end])))
    : spec.timed ? timeColumns(axis, x) : [[axis, x.map((at) => xNames?.[at] ?? at)]];
  const values = series.flatMap(({ label, y, low, high }) =>
    [[titled({ title: label, unit }), y], ...(low ? [[label + " low", low], [label + " high", high]] : [])]);
  saveColumns(title, [...places, ...values]);
}

/** Saves an SVG element under its title, on a ground of its own. */
function saveDrawing(title, picture) {
  const [{ width, height }, head] = [picture.viewBox.baseVal, 32];
  const file = fill(sheetOf(width, height + head, [
    svg("rect", { width, height: height + head, fill: colour("panel") }),
    lettering(wrapped(title, width - 8, 1), 4, head / 2, "start", "ink"),
    svg("g", { transform: `translate(0 ${head})` }, [...picture.cloneNode(true).children]),
  ]), { width, height: height + head }, []);
  // A label may hold characters that XML forbids.
  const text = new XMLSerializer().serializeToString(file).replace(/[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, "\ufffd");
  download(title + ".svg", new Blob([text], { type: "image/svg+xml" }));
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
