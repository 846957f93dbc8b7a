
// What the figures that are drawn in SVG have in common. Colours are written out, so that a saved file keeps them.

const LETTER = 12;
const LINE = 14;
const ruler = el("canvas").getContext("2d");

function textWidth(text) {
  ruler.font = `${LETTER}px ${FONT}`;
  return ruler.measureText(text).width;
}

function widest(texts) {
  return Math.max(0, ...texts.map(textWidth));
}

/** A name in lines of some width. One too long for `most` lines loses its middle, since names often differ at the end. */
function wrapped(text, width, most = 3) {
  if (textWidth(text) <= width) return [text];
  const letters = [...text];
  const each = Math.max(2, Math.floor((0.92 * width * letters.length) / textWidth(text)));
  const half = Math.floor((each * most - 1) / 2);
  const kept = letters.length <= each * most ? letters : [...letters.slice(0, half), "…", ...letters.slice(-half)];
  const lines = [];
  while (kept.length) {
    const space = kept.length > each ? kept.lastIndexOf(" ", each - 1) + 1 : 0;
    const spares = space > each / 2 && kept.length - space <= each * (most - lines.length - 1);
    lines.push(kept.splice(0, spares ? space : each).join(""));
  }
  return lines;
}

/** Lines of text whose middle is at `y`. */
function lettering(lines, x, y, anchor, tone = "muted", attributes = {}) {
  const style = { "text-anchor": anchor, "dominant-baseline": "central", fill: colour(tone), "pointer-events": "none", ...attributes };
  return svg("g", {}, [lines].flat().map((line, i, all) => svg("text", { x, y: y + LINE * (i - (all.length - 1) / 2), ...style }, line)));
}

function segment(x1, y1, x2, y2, tone, attributes = {}) {
  return svg("line", { x1, y1, x2, y2, stroke: colour(tone), ...attributes });
}

/** About `most` round numbers as `[value, label]`. */
function numberTicks(from, to, most) {
  const rough = (to - from) / Math.max(3, most);
  const step = [1, 2, 5, 10].map((m) => m * 10 ** Math.floor(Math.log10(rough))).find((each) => each >= rough);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => [(first + i) * step, brief((first + i) * step, 11)]);
}

/** Vertical rules from `top` to `bottom`, with their labels below. */
function gridLines(ticks, x, top, bottom) {
  return ticks.flatMap(([value, label]) => {
    const lines = label.split("\n");
    return [segment(x(value), top, x(value), bottom, "rule"), lettering(lines, x(value), bottom + 5 + (LINE * lines.length) / 2, "middle")];
  });
}

/** The colour for a share of a scale, as `[r, g, b]`. */
function ramp() {
  const stops = [0, 1, 2, 3].map((i) => colour("ramp" + i).match(/\w\w/g).map((hex) => parseInt(hex, 16)));
  return (share) => {
    const i = Math.min(2, Math.floor(3 * share));
    return stops[i].map((from, c) => Math.round(from + (3 * share - i) * (stops[i + 1][c] - from)));
  };
}

/** A strip of the colours from share 0 to share 1, between the two values that they stand for. */
function rampKey(shade, ends, width, y) {
  const [steps, step] = [24, 4];
  const left = (width - steps * step + textWidth(ends[0]) - textWidth(ends[1])) / 2;
  const strip = Array.from({ length: steps }, (_, i) =>
    svg("rect", { x: left + i * step, y: y - 4, width: step + 0.5, height: 8, fill: `rgb(${shade(i / (steps - 1))})` }));
  return [...strip, lettering(ends[0], left - 6, y, "end"), lettering(ends[1], left + steps * step + 6, y, "start")];
}

/**
 * A figure that can be read by pointer and by keys, and saved.
 *
 * `paint(width, spot)` gives `{ height, shapes }`, and passes each shape that can be read through `spot(shape, text)`.
 * `sheet()` gives `[columns, heads, rows]` for a CSV file.
 */
function drawing(spec, paint, sheet, ...tools) {
  let spots = [];
  let at = null;
  const legend = el("div.readout.remark");
  function show(index) {
    spots[at]?.shape.classList.remove("read");
    at = index;
    spots[at]?.shape.classList.add("read");
    legend.textContent = spots[at]?.text ?? "";
  }
  function spot(shape, text) {
    const index = spots.push({ shape, text }) - 1;
    return fill(shape, { pointerenter: () => show(index) }, []);
  }
  function keydown(event) {
    const next = movedByKey(event.key, at, spots.length);
    if (next === undefined) return;
    event.preventDefault();
    legend.setAttribute("aria-live", "polite");
    show(next);
  }
  const label = `${spec.title}. The arrow keys read its values.`;
  const holder = el("div.drawing", { tabindex: 0, role: "img", "aria-label": label, keydown, blur: () => show(null), mouseleave: () => show(null) });
  keepPainted(holder, () => {
    show(null);
    spots = [];
    const { height, shapes } = paint(holder.clientWidth, spot);
    holder.replaceChildren(sheetOf(holder.clientWidth, height, shapes));
  });
  const buttons = el("span.tools", {}, tools,
    tool("SVG", "Save this chart", () => saveDrawing(titled(spec), holder.firstChild)),
    tool("CSV", "Save this chart's values", () => saveTable(spec.title, ...sheet())));
  return el("figure.panel." + spec.type, {}, caption(spec, buttons), holder, legend);
}

function sheetOf(width, height, shapes) {
  return svg("svg", { viewBox: `0 0 ${width} ${height}`, "font-family": FONT, "font-size": LETTER }, shapes);
}
