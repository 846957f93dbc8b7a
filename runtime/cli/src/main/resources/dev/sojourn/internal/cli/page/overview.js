
/**
 * The difference of a metric between two points. Only those from the base of --compare were paired in the
 * run. For any other, the sum of two half-widths bounds the true one however they are correlated.
 */
function differenceOf({ means, halves, paired }, point, base) {
  if (means[point] == null || means[base] == null) return "";
  const sum = (list) => (list?.[point] == null || list[base] == null ? Infinity : list[point] + list[base]);
  const [change, half] = [means[point] - means[base], Math.min(sum(halves), sum(paired))];
  if (!(half > 0 && half < Infinity)) return brief(change);
  const digits = Math.floor(Math.log10(Math.abs(change) || half)) - Math.floor(Math.log10(half)) + 2;
  return `${brief(change, Math.max(1, Math.min(7, digits)))} ± ${brief(half, 2)}`;
}

/** All points in one table, whose reader chooses the metrics and a point to compare with. */
function overview({ keys, points, names, metrics, first, paired }) {
  const body = el("div.stack");
  const boxes = metrics.map((_, i) => el("input", { type: "checkbox", change: draw, ...(i < first && { checked: "" }) }));
  const options = ["Values", ...names.map((name) => "Difference from " + name)];
  const picker = el("select", { "aria-label": "Show", change: draw }, options.map((text) => el("option", {}, text)));
  function draw() {
    const base = picker.selectedIndex - 1;
    const shown = metrics.filter((_, i) => boxes[i].checked);
    const cells = (point) => shown.map((metric) => (base < 0 ? metric.texts[point] : point === base ? "" : differenceOf(metric, point, base)));
    const isPaired = base === paired && shown.every((metric) => metric.paired);
    const isSampled = shown.some((metric) => metric.halves.some((half) => half > 0));
    const remark = !isSampled ? "" : isPaired ? "The intervals are paired, on common random numbers."
      : "Each half-width is an upper bound. For exact ones, make this point the base of --compare.";
    replace(body, [
      base >= 0 && el("p.remark", {}, `${picker.value}. ${remark}`),
      table({
        label: base < 0 ? "Main metrics of each point" : picker.value,
        columns: "n".repeat(keys.length) + "r".repeat(shown.length),
        heads: [...keys, ...shown.map(titled)],
        rows: points.map((key, point) => [...key, ...cells(point)]),
      }),
    ].filter(Boolean));
  }
  draw();
  const list = el("div.picks", {}, metrics.map(({ title }, i) => el("label", {}, boxes[i], title)));
  return el("div.stack", {}, el("div.tabs.unprinted", {}, picker, el("details.remark", {}, el("summary", {}, "Choose the columns"), list)), body);
}
