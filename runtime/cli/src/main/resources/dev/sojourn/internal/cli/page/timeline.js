
const SPAN_KINDS = { waiting: ["c1", "waits"], working: ["c0", "is served, or holds"], stalled: ["c3", "stands still"] };
const LANE = 28;

/** A lane for each entity, with a bar for each wait or service and a tick for each moment that is told of. */
function timeline(spec) {
  const { lanes } = spec;
  const times = lanes.flatMap(({ spans, moments }) => [moments[0][0], moments.at(-1)[0], ...spans.slice(-1).map(([, to]) => to)]);
  const [first, last] = [Math.min(...times), Math.max(...times)];
  const whole = last > first ? [first, last] : [first, first + 1];
  let [from, to] = whole;
  let timeAt;

  function paint(width, spot) {
    const [left, right] = [Math.min(0.28 * width, widest(lanes.map((lane) => lane.name)) + 4) + 16, width - 28];
    const x = (time) => left + ((right - left) * (Math.max(from, Math.min(to, time)) - from)) / (to - from);
    timeAt = (at) => from + (to - from) * Math.max(0, Math.min(1, (at - left) / (right - left)));
    function bar([start, end, kind, deed], y) {
      const [length, tone] = [x(end) - x(start), colour(SPAN_KINDS[kind][0])];
      const box = svg("rect", { class: kind, x: x(start), y: y - 9, width: Math.max(1, length), height: 18, rx: 3, fill: tone + "40", stroke: tone });
      return [box, length > 44 && lettering(abridged(deed, length - 12), x(start) + 6, y, "start", "ink", { "font-size": 11 })];
    }
    const shapes = lanes.flatMap(({ name, spans, moments }, i) => {
      const y = 8 + LANE * (i + 0.5);
      const bars = spans.filter(([start, end]) => end > from && start < to).flatMap((span) => {
        const [box, text] = bar(span, y);
        return [spot(box, `${name} ${span[3]}: ${duration(span[1] - span[0], 4)} from ${instant(span[0], 7)}`), text];
      });
      const ticks = moments.filter(([time]) => time >= from && time <= to).map(([time, deeds]) =>
        spot(svg("circle", { cx: x(time), cy: y + 9, r: 3.5, fill: colour("ink"), stroke: colour("panel") }), `${name} ${deeds}, at ${instant(time, 7)}`));
      return [lettering(wrapped(name, left - 16, 2), 4, y, "start", "ink"), ...bars, ...ticks];
    });
    const bottom = 14 + LANE * lanes.length;
    const dated = showsDates(from, to);
    const foot = bottom + (dated ? 44 : 30);
    const ticks = (dated ? dateTicks : numberTicks)(from, to, (right - left) / 80);
    const axis = lettering(timeAxisName("time", from, to), (left + right) / 2, foot, "middle");
    return { height: foot + 30, shapes: [...gridLines(ticks, x, 8, bottom), ...shapes, axis, ...spanKey(lanes, foot + 20)] };
  }

  const sheet = () => ["tttt", ["entity", "from", "to", "what"], lanes.flatMap(({ name, spans }) => spans.map(([start, end, , deed]) => [name, start, end, deed]))];
  const figure = drawing(spec, paint, sheet);
  const holder = figure.querySelector(".drawing");
  function look(range) {
    [from, to] = range;
    repaint(holder);
  }
  holder.addEventListener("dblclick", () => look(whole));
  onDragAcross(holder, (...ends) => {
    const [start, end] = ends.map(timeAt);
    if (end - start > 1e-9 * end) look([start, end]);
  });
  return figure;
}

/** As many words of a deed as fit in a bar, with its long numbers rounded. */
function abridged(deed, width) {
  const words = deed.replace(/\d+\.\d{6,}(E-?\d+)?/gi, (number) => brief(Number(number))).split(" ", 40);
  const start = (count) => words.slice(0, count).join(" ") + (count < words.length ? "…" : "");
  return start(1 + words.findLastIndex((_, i) => textWidth(start(i + 1)) <= width));
}

function spanKey(lanes, y) {
  let x = 4;
  const used = Object.entries(SPAN_KINDS).filter(([kind]) => lanes.some(({ spans }) => spans.some((span) => span[2] === kind)));
  return used.flatMap(([, [tone, words]]) => {
    const swatch = svg("rect", { x, y: y - 5, width: 10, height: 10, rx: 2, fill: colour(tone) + "40", stroke: colour(tone) });
    const text = lettering(words, x + 15, y, "start");
    x += textWidth(words) + 30;
    return [swatch, text];
  });
}

/** Shades what the mouse is dragged across, and then tells its two ends in pixels. */
function onDragAcross(holder, done) {
  holder.addEventListener("mousedown", (down) => {
    const shade = svg("rect", { height: "100%", fill: colour("c0") + "26", "pointer-events": "none" });
    const ends = (event) => [down, event].map(({ clientX }) => clientX - holder.getBoundingClientRect().left).sort((a, b) => a - b);
    const move = (event) => holder.firstChild.append(fill(shade, { x: ends(event)[0], width: ends(event)[1] - ends(event)[0] }, []));
    addEventListener("mousemove", move);
    addEventListener("mouseup", (up) => {
      removeEventListener("mousemove", move);
      shade.remove();
      if (Math.abs(up.clientX - down.clientX) > 4) done(...ends(up));
    }, { once: true });
  });
}
