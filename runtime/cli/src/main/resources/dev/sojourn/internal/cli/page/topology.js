
const MOST_WRITTEN_LINKS = 40;

/** The least number of links between each two nodes. Parts that are not joined are put a little farther apart than any that are. */
function hops(count, links) {
  const all = [...Array(count).keys()];
  const far = all.map((i) => all.map((j) => (i === j ? 0 : Infinity)));
  links.forEach(([a, b]) => a !== b && (far[a][b] = far[b][a] = 1));
  all.forEach((k) => all.forEach((i) => all.forEach((j) => (far[i][j] = Math.min(far[i][j], far[i][k] + far[k][j])))));
  const apart = 1 + Math.max(...far.flat().filter(Number.isFinite));
  return far.map((row) => row.map((each) => Math.min(each, apart)));
}

/** Places in the unit square whose distances are near those in links, by stress majorization. */
function placesOf(count, links) {
  const far = hops(count, links);
  const farthest = (score) => far.reduce((best, _, i) => (score(i) > score(best) ? i : best), 0);
  const west = farthest((i) => far[0][i]);
  const east = farthest((i) => far[west][i]);
  const north = farthest((i) => Math.min(far[west][i], far[east][i]));
  // Nodes that are alike to these three would never come apart without a nudge.
  const places = far.map((row, i) => [(row[west] - row[east]) / 2 + 0.1 * Math.cos(2.4 * i), row[north] + 0.1 * Math.sin(2.4 * i)]);
  for (let pass = 0; pass < 100; pass++) {
    places.forEach(([x, y], i) => {
      let [sumX, sumY, weights] = [0, 0, 0];
      places.forEach(([u, v], j) => {
        if (i === j) return;
        const [weight, stretch] = [far[i][j] ** -2, far[i][j] / (Math.hypot(x - u, y - v) || 1)];
        sumX += weight * (u + stretch * (x - u));
        sumY += weight * (v + stretch * (y - v));
        weights += weight;
      });
      places[i] = [sumX / weights, sumY / weights];
    });
  }
  const ranges = [0, 1].map((axis) => [Math.min, Math.max].map((end) => end(...places.map((place) => place[axis]))));
  return places.map((place) => ranges.map(([least, most], axis) => 0.5 + (place[axis] - (least + most) / 2) / Math.max(1, most - least)));
}

/** An arrow from the edge of one box to that of another, moved to its right by `aside`, and a place beside it for a figure. */
function arrowBetween(start, end, aside, thickness) {
  const length = Math.hypot(end.x - start.x, end.y - start.y) || 1;
  const [dx, dy] = [(end.x - start.x) / length, (end.y - start.y) / length];
  const inset = (box) => 3 + Math.min(box.width / 2 / Math.abs(dx), box.height / 2 / Math.abs(dy));
  const at = (along, right) => [start.x + along * dx - (aside + right) * dy, start.y + along * dy + (aside + right) * dx];
  const [tail, tip, half] = [inset(start), length - inset(end), thickness / 2];
  const neck = Math.max(tail, tip - 7 - thickness);
  const corners = [[tail, -half], [neck, -half], [neck, -half - 2.5], [tip, 0], [neck, half + 2.5], [neck, half], [tail, half]];
  return { points: corners.map((corner) => at(...corner)).join(" "), beside: at((tail + neck) / 2, half + 9 + 10 * Math.abs(dy)) };
}

/** Links between named nodes, each as thick and as strong in colour as its value is large. */
function topology(spec) {
  const { nodes, links, names, means, texts } = spec;
  const places = placesOf(nodes.length, links);
  const values = means.filter((value) => value != null);
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];

  function paint(width, spot) {
    const height = Math.min(760, Math.max(320, 110 * Math.sqrt(nodes.length)));
    const lines = nodes.map((name) => wrapped(name, Math.min(110, width / 4), 2));
    const margin = widest(lines.flat()) / 2 + 16;
    const boxes = places.map(([u, v], i) => ({
      x: margin + u * (width - 2 * margin), y: 28 + v * (height - 56), width: widest(lines[i]) + 16, height: 8 + LINE * lines[i].length,
    }));
    const full = ramp();
    // The foot of the ramp is too near the ground for a thin line.
    const shade = (share) => full(0.3 + 0.7 * share);
    const figures = [];
    const arrows = links.map(([a, b], i) => {
      const share = ((means[i] ?? least) - least) / (most - least);
      const thickness = 1.5 + (links.length > MOST_WRITTEN_LINKS ? 2.5 : 5) * share;
      const isTwoWay = links.some(([c, d]) => c === b && d === a);
      // A link from a node to itself comes in from above.
      const start = a === b ? { x: boxes[a].x, y: boxes[a].y - 36, width: 1, height: 1 } : boxes[a];
      const { points, beside } = arrowBetween(start, boxes[b], isTwoWay ? 3 + thickness / 2 : 0, thickness);
      const halo = { "font-size": 11, stroke: colour("panel"), "stroke-width": 3, "paint-order": "stroke" };
      if (links.length <= MOST_WRITTEN_LINKS) figures.push(lettering(brief(means[i], 2), ...beside, "middle", "muted", halo));
      return spot(svg("polygon", { points, fill: means[i] == null ? colour("rule") : `rgb(${shade(share)})` }), `${names[i]}: ${texts[i]}`);
    });
    const pills = boxes.map(({ x, y, width, height }, i) => svg("g", { class: "node" },
      svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: 11, fill: colour("sunken"), stroke: colour("wire") }),
      lettering(lines[i], x, y, "middle", "ink")));
    return { height: height + 20, shapes: [...arrows, ...figures, ...pills, ...rampKey(shade, [brief(least, 3), brief(most, 3)], width, height + 10)] };
  }
  const sheet = () => ["nnr", ["from", "to", titled(spec)], links.map(([a, b], i) => [nodes[a], nodes[b], texts[i]])];
  return drawing(spec, paint, sheet);
}
