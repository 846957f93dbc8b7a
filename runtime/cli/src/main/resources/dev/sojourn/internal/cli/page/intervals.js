
/** The ends of an estimate's interval. That of something never seen starts at 0. */
function intervalOf({ means, halves, texts }, i) {
  const half = halves[i] ?? 0;
  return means[i] == null ? [] : [texts[i].startsWith("<") ? 0 : means[i] - half, means[i] + half];
}

/** A row for each name, with a dot, its interval and its figure. */
function intervals(spec) {
  const { names, means, texts, marks = [], chosen = -1 } = spec;
  const ends = [...names.flatMap((_, i) => intervalOf(spec, i)), ...marks.map((mark) => mark.x)];
  const [least, most] = ends.length ? [Math.min(...ends), Math.max(...ends)] : [0, 1];
  const pad = 0.06 * (most - least || Math.abs(most) || 1);
  const [from, to] = [least >= 0 && least < 0.3 * most ? 0 : least - pad, most + pad];

  function paint(width, spot) {
    const left = Math.min(0.36 * width, widest(names) + 4) + 14;
    const figures = widest(texts) + 14;
    const right = width - (width - left - figures > 130 ? figures : 16);
    const x = (value) => left + ((right - left) * (value - from)) / (to - from);
    const top = 8 + LINE * marks.length;
    let bottom = top;
    const rows = names.map((name, i) => {
      const lines = wrapped(name, left - 14);
      const height = 10 + LINE * lines.length;
      const y = (bottom += height) - height / 2;
      const [low, high] = intervalOf(spec, i);
      const tone = i === chosen ? "good" : "c0";
      return svg("g", {},
        spot(svg("rect", { class: "row", x: 0, y: y - height / 2, width, height, fill: "#0000" }), `${name}: ${texts[i]}`),
        lettering(lines, 4, y, "start", "ink", i === chosen ? { "font-weight": 600 } : {}),
        low != null && svg("g", { "pointer-events": "none" },
          segment(x(low), y, x(high), y, tone, { "stroke-width": 2 }),
          svg("circle", { cx: x(means[i]), cy: y, r: 4, fill: colour(tone) })),
        right < width - 16 && lettering(texts[i], width - 4, y, "end"));
    });
    const rules = marks.flatMap((mark, i) => {
      const half = textWidth(mark.label) / 2;
      return [
        segment(x(mark.x), top, x(mark.x), bottom, "c1", { "stroke-dasharray": "4 3" }),
        lettering(mark.label, Math.max(half, Math.min(width - half, x(mark.x))), top - LINE * i - 8, "middle", "c1"),
      ];
    });
    const ticks = numberTicks(from, to, (right - left) / 55);
    return { height: bottom + 22, shapes: [...gridLines(ticks, x, top, bottom), ...rules, ...rows] };
  }
  return drawing(spec, paint, () => ["nr", [spec.head, titled(spec)], names.map((name, i) => [name, texts[i]])]);
}
