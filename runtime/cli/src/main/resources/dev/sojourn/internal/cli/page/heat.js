
/** A metric over a grid of two parameters. The first row is at the foot, so that values rise upwards. */
function heat(spec) {
  const { axes, rows, columns, means, texts } = spec;
  const values = means.filter((value) => value != null);
  const span = decades({ series: [{ y: values }] });
  let logarithmic = !!(spec.chances && span);
  const cellsOf = (make) => rows.flatMap((row, r) => columns.map((column, c) => make(r * columns.length + c, r, c)));

  function paint(width, spot) {
    const [least, most] = logarithmic ? span : [Math.min(...values), Math.max(...values)];
    const measure = logarithmic ? Math.log : (value) => value;
    const share = (value) => (value <= least ? 0 : (measure(value) - measure(least)) / (measure(most) - measure(least)));
    const shade = ramp();
    const left = Math.min(0.3 * width, widest(rows) + 2) + 12;
    const across = (width - left - 4) / columns.length;
    const rowNames = rows.map((row) => wrapped(row, left - 12, 2));
    const down = Math.max(rowNames.some((lines) => lines.length > 1) ? 2 * LINE : 6, Math.min(34, 300 / rows.length));
    const [top, bottom] = [24, 24 + down * rows.length];
    const short = (i) => (texts[i].startsWith("<") ? texts[i].replace(" ", "") : brief(means[i], 3));
    const written = down >= LINE && widest(cellsOf(short)) * (11 / LETTER) + 2 < across;
    const cells = cellsOf((i, r, c) => {
      const [x, y] = [left + c * across, bottom - (r + 1) * down];
      const rgb = means[i] == null ? null : shade(share(means[i]));
      const ink = rgb && 0.3 * rgb[0] + 0.59 * rgb[1] + 0.11 * rgb[2] < 140 ? "#fff" : "#111";
      const box = svg("rect", { x, y, width: across - 1, height: down - 1, fill: rgb ? `rgb(${rgb})` : "#0000" });
      return svg("g", {}, spot(box, `${texts[i] || "not run"} at ${axes[0]}=${rows[r]}, ${axes[1]}=${columns[c]}`),
        written && rgb && lettering(short(i), x + across / 2, y + down / 2, "middle", "ink", { fill: ink, "font-size": 11 }));
    });
    // Numbers may be skipped, since they rise in order; other names are wrapped.
    const every = columns.every((name) => !Number.isNaN(Number(name))) ? Math.ceil((widest(columns) + 8) / across) : Math.ceil(40 / across);
    const columnNames = columns.map((name) => wrapped(name, every * across - 6, 4));
    const foot = bottom + 6 + LINE * Math.max(...columnNames.map((lines) => lines.length));
    const shapes = [
      ...cells,
      lettering(wrapped(axes[0], width - 8, 1), 4, 12, "start"),
      ...rowNames.map((lines, r) => r % Math.ceil(LINE / down) === 0 && lettering(lines, left - 8, bottom - (r + 0.5) * down, "end", "ink")),
      ...columnNames.map((lines, c) => c % every === 0 && lettering(lines, left + (c + 0.5) * across, bottom + 4 + (LINE * lines.length) / 2, "middle", "ink")),
      lettering(wrapped(axes[1], width - left, 1), (left + width) / 2, foot + 8, "middle"),
      ...rampKey(shade, [brief(least, 3), brief(most, 3) + (logarithmic ? ", log scale" : "")], width, foot + 30),
    ];
    scale?.setAttribute("aria-pressed", logarithmic);
    return { height: foot + 40, shapes };
  }
  const scale = span && tool("Log", "Use a logarithmic scale of colours", () => {
    logarithmic = !logarithmic;
    repaint(figure.querySelector(".drawing"));
  });
  const figure = drawing(spec, paint, () => ["nnr", [...axes, titled(spec)], cellsOf((i, r, c) => [rows[r], columns[c], texts[i]])], scale);
  return figure;
}
