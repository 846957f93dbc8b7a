
const FIGURES = { chart, intervals, heat, timeline, topology };

function titled({ title, unit }) {
  return unit ? `${title} (${unit})` : title;
}

function caption({ title, unit, note }, tools) {
  return el("figcaption", {}, el("span", {}, el("b", {}, title), unit && el("span.unit", {}, ` (${unit})`)), el("span.remark", {}, note), tools);
}

/** `across` is the most figures in a row. */
function gallery({ charts, first = 6, across = charts.length === 4 ? 2 : 3 }) {
  const holder = el("div.gallery.across" + Math.min(across, charts.length));
  const [text, draw] = [(spec) => spec.title, (spec) => FIGURES[spec.type](spec)];
  const pager = paged({ items: charts, first: charts.length === 4 ? 4 : first, more: 12, noun: "charts", text, holder, draw });
  return el("div.stack", {}, holder, pager.element);
}
