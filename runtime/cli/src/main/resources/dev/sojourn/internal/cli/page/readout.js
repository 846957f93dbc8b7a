
function seriesColour(series, index) {
  return ["guide", "shared"].includes(series.style) ? "muted" : "c" + (index % 8);
}

/** The start and the end of the window of time in whose middle a value stands. */
function windowOf({ x, ends }, at) {
  return [at === 0 ? 0 : Number((2 * x[at] - ends[at]).toPrecision(10)), ends[at]];
}

function placeOf(spec, at) {
  if (spec.ends) return "from " + windowOf(spec, at).map((time) => dateOf(time) || duration(time, 6)).join(" to ");
  return "at " + (spec.timed ? instant(spec.x[at], 6) : spec.xNames?.[spec.x[at]] ?? brief(spec.x[at], 6));
}

/** A chart's legend, which also gives the values at the place `at` unless that is null. */
function readout(spec, at) {
  const named = (names, value, digits) => names?.[value] ?? brief(value, digits);
  const entries = spec.series.map((series, index) => {
    const swatch = el("i", { style: `background: var(--${seriesColour(series, index)})` });
    if (at == null) return spec.series.length > 1 && el("span", {}, swatch, series.label);
    if (series.y[at] == null && spec.series.length > 1) return false;
    const range = series.low?.[at] == null ? "" : ` (${brief(series.low[at])} to ${brief(series.high[at])})`;
    const label = spec.series.length > 1 ? series.label + ": " : "";
    const value = series.bound?.[at] ? `< ${brief(series.high[at], 2)}, never seen` : named(spec.yNames, series.y[at], 4) + range;
    return el("span", {}, swatch, label + value);
  });
  const place = at != null && el("span", {}, placeOf(spec, at));
  return [...entries, place].filter(Boolean);
}

/** Where a key moves the cursor of a chart with `count` values; undefined for other keys. */
function movedByKey(key, at, count) {
  const leap = Math.ceil(count / 10);
  const steps = { ArrowLeft: -1, ArrowRight: 1, PageUp: -leap, PageDown: leap, Home: -count, End: count };
  return key in steps ? Math.max(0, Math.min(count - 1, (at ?? -1) + steps[key])) : undefined;
}
