
const FONT = getComputedStyle(document.body).fontFamily;
const AXIS_FONT = "11px " + FONT;

function seriesOptions(series, stroke) {
  const options = { stroke, width: 1.75, points: { show: false } };
  const dots = { show: true, size: series.y.length > 40 ? 4 : 7, fill: stroke, width: 0 };
  // A value between two gaps has no line to show it.
  const alone = series.y.flatMap((y, i) => (y != null && series.y[i - 1] == null && series.y[i + 1] == null ? [i] : []));
  const lone = { ...dots, show: false, filter: () => (alone.length ? alone : null) };
  const steps = uPlot.paths.stepped({ align: 1 });
  return Object.assign(options, {
    line: { width: series.y.length > 150 && series.low ? 1.25 : 1.75, points: lone },
    dotted_line: { points: dots },
    shared: { width: 1.25, points: lone },
    held: { paths: steps, points: dots },
    guide: { width: 1, dash: [5, 4] },
    steps: { paths: steps, width: 1.25, fill: stroke + "1c" },
    bins: { paths: steps, width: 1.25, fill: stroke + "45" },
    bars: { paths: uPlot.paths.bars({ size: [0.7, 64] }), width: 0, fill: stroke + "b0" },
    dots: { paths: () => null, points: dots },
  }[series.style]);
}

function axisOptions(names, extra) {
  const label = (value, largest) => {
    if (value == null) return null;
    if (names) return names[value] ?? "";
    const [unit, suffix] = [[1e9, "G"], [1e6, "M"], [1e3, "k"]].find(([u]) => value !== 0 && largest >= Math.max(u, 1e4) && Math.abs(value) >= u / 10) ?? [1, ""];
    return brief(value / unit, 8) + suffix;
  };
  return {
    stroke: colour("muted"),
    font: AXIS_FONT,
    labelFont: AXIS_FONT,
    grid: { stroke: colour("rule"), width: 1 },
    ticks: { show: false },
    values: (plot, splits) => splits.map((value) => label(value, Math.max(...splits.map(Math.abs)))),
    ...extra,
  };
}

const WHOLE_STEPS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].flatMap((e) => [1, 2, 5].map((m) => m * 10 ** e));

/** Names for the places of a chart: whole if there is room, and else numbers that a key explains. */
function tickNames({ xNames }, width) {
  const fits = xNames?.every((name) => 6.2 * name.length + 8 < (width - 70) / (xNames.length + 0.2));
  return !xNames || fits ? xNames : xNames.map((_, i) => String(i + 1));
}

/** The least and greatest positive values, if they are far enough apart for a logarithmic axis. */
function decades({ series, yNames }) {
  const values = series.flatMap(({ y, high, bound }) => y.map((value, i) => (bound?.[i] ? high[i] : value))).filter((value) => value != null);
  const positive = values.filter((value) => value > 0);
  const [least, most] = [Math.min(...positive), Math.max(...positive)];
  const plain = series.every(({ style }) => !["steps", "bins", "bars"].includes(style));
  return plain && !yNames && values.every((value) => value >= 0) && most > 30 * least ? [least, most] : null;
}

/** The chart for a logarithmic axis, which has no 0: intervals stop at its foot, and zeros are gaps. */
function onLogScale(spec) {
  const [least, most] = decades(spec);
  const foot = 10 ** Math.floor(Math.log10(least / 2));
  const clipped = (values) => values?.map((value) => (value == null ? null : Math.max(foot, value)));
  const series = spec.series.map((each) => ({ ...each, y: each.y.map((y) => (y > 0 ? y : null)), low: clipped(each.low), high: clipped(each.high) }));
  return { ...spec, series, yRange: [foot, 2 * most] };
}

/** Dates where the model has them, and numbers again once the reader has zoomed in to a few seconds. */
function timeAxis({ axis, x }) {
  const label = timeAxisName(axis, x[0], x.at(-1));
  if (!showsDates(x[0], x.at(-1))) return { label };
  const ticks = ({ scales: { x: { min, max } }, width }) =>
    showsDates(min, max) ? dateTicks(min, max, width / 68) : numberTicks(min, max, width / 120).map(([at]) => [at, duration(at, 11)]);
  const [splits, values] = [0, 1].map((part) => (plot) => ticks(plot).map((tick) => tick[part]));
  return { label, splits, values, size: 40, lineGap: 1.25, grid: { stroke: colour("rule"), width: 1 } };
}

function axes(spec, width) {
  const names = tickNames(spec, width);
  const whole = (values) => values.every((value) => value == null || Number.isInteger(value));
  const longest = (labels) => Math.max(1, ...(labels ?? []).map((label) => label?.length ?? 0));
  const x = { label: spec.axis, labelSize: 16, size: 26, grid: { show: false } };
  x.space = spec.xNames ? longest(names) * 6 + 4 : 56;
  const y = { space: 32, size: (plot, labels) => Math.max(spec.timed && page.clock.start ? 34 : 0, 14 + 7 * longest(labels)) };
  if (whole(spec.x) && !spec.log) x.incrs = WHOLE_STEPS;
  if (spec.series.every((series) => ["steps", "held"].includes(series.style) && whole(series.y))) y.incrs = WHOLE_STEPS;
  if (spec.yRange) {
    const [from, to] = spec.yRange.map((end) => Math.round(Math.log10(end)));
    const step = Math.ceil((to - from + 1) / 7);
    y.splits = () => Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, i) => 10 ** (from + i * step)).filter((v) => v <= spec.yRange[1]);
    y.filter = (plot, splits) => splits;
  }
  if (spec.timed) Object.assign(x, timeAxis(spec));
  return [axisOptions(names, x), axisOptions(spec.yNames, y)];
}

/** The band of one thin window would flatten all curves, so the axis keeps near the means in view. */
function nearMeans({ series }, [first, last], min, max) {
  const means = series.flatMap(({ y }) => y.slice(first, last + 1).filter((value) => value != null));
  const [least, most] = [Math.min(...means), Math.max(...means)];
  if (!(most > least)) return [min, max];
  const room = Math.max(most - least, Math.abs(most)) / 3;
  return [Math.max(min, least - room, least >= 0 ? 0 : -Infinity), Math.min(max, most + room)];
}

function scales(spec) {
  const has = (...styles) => spec.series.some((series) => styles.includes(series.style));
  const gap = Math.min(...spec.x.slice(1).map((value, i) => value - spec.x[i]));
  const margin = spec.xNames || (has("bars", "dots") && !has("held")) ? 0.6 * (gap < Infinity ? gap : 1) : 0;
  const x = { time: false, distr: spec.log ? 3 : 1 };
  x.range = (plot, min, max) => (min === max && !margin ? [min - 1, max + 1] : [min - margin, max + margin]);
  if (spec.ends) x.range = (plot, min, max) => [min === spec.x[0] ? windowOf(spec, 0)[0] : min, max === spec.x.at(-1) ? spec.ends.at(-1) : max];
  const range = (plot, min, max) => {
    if (min == null) return [0, 1];
    if (spec.yNames) return [0, spec.yNames.length - 0.8];
    if (spec.ends) [min, max] = nearMeans(spec, plot.series[0].idxs, min, max);
    const grounded = min >= 0 && (has("bins", "bars", "steps") || min < 0.15 * max);
    const pad = (max - min || Math.abs(max) || 1) * 0.08;
    return [grounded ? 0 : min - pad, max + pad];
  };
  return { x, y: spec.yRange ? { distr: 3, range: () => spec.yRange } : { range } };
}

/** Draws what uPlot has no series for: whiskers, and labelled vertical lines. */
function annotate(plot, spec) {
  const { ctx, bbox } = plot;
  const unit = devicePixelRatio;
  const stroke = (x0, y0, x1, y1) => ctx.stroke(new Path2D(`M${x0} ${y0}L${x1} ${y1}`));
  ctx.save();
  ctx.setLineDash([]);
  ctx.lineWidth = 1.25 * unit;
  spec.series.forEach((series, index) => {
    if (series.style !== "dots" || !series.low) return;
    ctx.strokeStyle = colour(seriesColour(series, index));
    spec.x.forEach((value, i) => {
      if (series.low[i] == null) return;
      const x = plot.valToPos(value, "x", true);
      const ends = [series.low[i], series.high[i]].map((y) => plot.valToPos(y, "y", true));
      stroke(x, ends[0], x, ends[1]);
      ends.forEach((y) => stroke(x - 4 * unit, y, x + 4 * unit, y));
    });
  });
  ctx.strokeStyle = ctx.fillStyle = colour("c1");
  ctx.font = AXIS_FONT.replace("11", 11 * unit);
  ctx.textBaseline = "top";
  ctx.setLineDash([4 * unit, 3 * unit]);
  spec.marks.forEach((mark, index) => {
    const x = plot.valToPos(mark.x, "x", true);
    if (x < bbox.left || x > bbox.left + bbox.width) return;
    const onRight = x > bbox.left + 0.7 * bbox.width;
    stroke(x, bbox.top, x, bbox.top + bbox.height);
    ctx.textAlign = onRight ? "right" : "left";
    ctx.fillText(mark.label, x + (onRight ? -5 : 5) * unit, bbox.top + 14 * unit * index);
  });
  ctx.restore();
}

function plotOf(spec, holder, onCursor) {
  const data = [spec.x];
  const series = [{}];
  const bands = [];
  spec.series.forEach((each, index) => {
    const stroke = colour(seriesColour(each, index));
    if (each.low) {
      const edge = { stroke: "#0000", points: { show: false } };
      if (each.style !== "dots") bands.push({ series: [data.length, data.length + 1], fill: stroke + "30" });
      data.push(each.high, each.low);
      series.push(edge, { ...edge });
    }
    data.push(each.y);
    series.push(seriesOptions(each, stroke));
  });
  return new uPlot({
    width: holder.clientWidth,
    height: holder.clientHeight,
    padding: [12, spec.timed && page.clock.start ? 34 : 16, 0, 0],
    legend: { show: false },
    cursor: { y: false, points: { show: false } },
    scales: scales(spec),
    axes: axes(spec, holder.clientWidth),
    series,
    bands,
    hooks: { draw: [(plot) => annotate(plot, spec)], setCursor: [(plot) => onCursor(plot.cursor.idx)] },
  }, data, holder);
}

function chart(spec) {
  let plot;
  let at = null;
  const legend = el("div.readout.remark", {}, readout(spec, null));
  function show(index) {
    at = index;
    legend.replaceChildren(...readout(spec, at));
  }
  function keydown(event) {
    const next = movedByKey(event.key, at, spec.x.length);
    if (next === undefined) return;
    event.preventDefault();
    legend.setAttribute("aria-live", "polite");
    plot.setCursor({ left: plot.valToPos(spec.x[next], "x"), top: 10 });
    show(next);
  }
  const label = `${spec.title} against ${spec.axis}. The arrow keys read its values.`;
  const blur = () => plot.setCursor({ left: -10, top: -10 });
  const holder = el("div.plot", { tabindex: 0, role: "img", "aria-label": label, keydown, blur });
  const release = () => plot?.destroy();
  const key = el("ol.key.remark", {}, spec.xNames?.map((name) => el("li", {}, name)) ?? []);
  let logarithmic = !!(spec.chances && decades(spec));
  const scale = decades(spec) && tool("Log", "Use a logarithmic vertical axis", () => {
    logarithmic = !logarithmic;
    repaint(holder);
  });
  keepPainted(holder, () => {
    release();
    plot = plotOf(logarithmic ? onLogScale(spec) : spec, holder, show);
    key.hidden = tickNames(spec, holder.clientWidth) === spec.xNames;
    scale?.setAttribute("aria-pressed", logarithmic);
  }, release);
  const keyLines = () => [
    ...(spec.series.length > 1 ? spec.series.map((series, i) => ["■ " + series.label, seriesColour(series, i)]) : []),
    ...(key.hidden ? [] : spec.xNames.map((name, i) => [`${i + 1}. ${name}`, "muted"])),
  ];
  const tools = el("span.tools", {}, scale,
    tool("PNG", "Save this chart", () => savePicture(titled(spec), plot.ctx.canvas, keyLines())),
    tool("CSV", "Save this chart's values", () => saveChartData(spec)));
  return el("figure.panel", {}, caption(spec, tools), holder, legend, key);
}
