
// A layered drawing of a graph. "Along" is the direction of flow, and "across" the other one.

const RANK_GAP = 64;
const LANE_GAP = 22;

/** Gives each box a rank, and marks as `back` the links that close a cycle. */
function assignRanks(boxes, links) {
  const open = new Set();
  const order = [];
  function visit(box) {
    if (open.has(box) || order.includes(box)) return;
    open.add(box);
    for (const link of links.filter((each) => each.from === box)) {
      link.back = open.has(link.to);
      visit(link.to);
    }
    open.delete(box);
    order.unshift(box);
  }
  const isRoot = (box) => !links.some((link) => link.to === box && link.from !== box);
  [...boxes.filter(isRoot), ...boxes].forEach(visit);
  const forward = links.filter((link) => !link.back);
  for (const box of order) {
    box.rank = Math.max(0, ...forward.filter((link) => link.to === box).map((link) => link.from.rank + 1));
  }
  for (const box of boxes.filter(isRoot)) {
    const next = forward.filter((link) => link.from === box).map((link) => link.to.rank - 1);
    box.rank = next.length ? Math.min(...next) : 0;
  }
}

/** The boxes of each rank, with a waypoint wherever a link passes through. */
function layersOf(boxes, links) {
  const layers = [];
  const add = (box) => (layers[box.rank] ??= []).push(Object.assign(box, { before: [], after: [] }));
  boxes.forEach(add);
  for (const link of links.filter((each) => each.from !== each.to)) {
    const [first, last] = link.back ? [link.to, link.from] : [link.from, link.to];
    link.via = [];
    // A link that goes back passes beside both of its ends, and so has a lane of its own.
    const inset = link.back ? 0 : 1;
    for (let rank = first.rank + inset; rank <= last.rank - inset; rank++) {
      link.via.push({ rank, length: 0, breadth: 6, late: link.back });
    }
    link.via.forEach(add);
    const chain = link.back ? link.via : [first, ...link.via, last];
    chain.slice(1).forEach((box, i) => {
      box.before.push(chain[i]);
      chain[i].after.push(box);
    });
    if (link.back) {
      link.via[0].beside = first;
      link.via.at(-1).beside = last;
    }
  }
  return layers.filter(Boolean);
}

/** Puts each box of a layer as near to its neighbours on one side as the others allow. */
function settle(layer, side) {
  for (const box of layer) {
    const near = box[side].length ? box[side] : [box.beside ?? box];
    box.wish = near.reduce((sum, each) => sum + (each.across ?? 0), 0) / near.length;
  }
  layer.sort((a, b) => !!a.late - !!b.late || a.wish - b.wish);
  const runs = [];
  let offset = 0;
  for (const box of layer) {
    box.offset = offset + box.breadth / 2;
    offset += box.breadth + LANE_GAP;
    const weight = box.late ? 1e-6 : 1;
    let run = { boxes: [box], weight, shift: box.wish - box.offset };
    while (runs.length && runs.at(-1).shift > run.shift) {
      const last = runs.pop();
      const total = last.weight + run.weight;
      const shift = (last.shift * last.weight + run.shift * run.weight) / total;
      run = { boxes: [...last.boxes, ...run.boxes], weight: total, shift };
    }
    runs.push(run);
  }
  runs.forEach((run) => run.boxes.forEach((box) => (box.across = box.offset + run.shift)));
}

/** The way from a box to a lane: straight, or by the gap on one side if other boxes are between. */
function toLane(box, lane, side) {
  if (box.outermost) {
    const along = box.along - (side * box.length) / 5;
    return [[along, box.across + box.size / 2], [along, lane]];
  }
  const [across, gap] = [box.across + box.size / 3, box.along + side * (box.span / 2 + 16)];
  return [[box.along + (side * box.length) / 2, across], [gap, across], [gap, lane]];
}

/** The corners of a link's path, as [along, across]. */
function route({ from, to, via, back }) {
  const [out, into] = [from.along + from.length / 2, to.along - to.length / 2];
  if (from === to) {
    const top = from.across - from.size / 2;
    return [[from.along + 28, top], [from.along + 28, top - 26], [from.along - 28, top - 26], [from.along - 28, top]];
  }
  if (back) {
    const lane = Math.max(...via.map((box) => box.across));
    return [...toLane(from, lane, 1), ...toLane(to, lane, -1).reverse()];
  }
  const passes = (box) => [[box.along - box.span / 2, box.across], [box.along + box.span / 2, box.across]];
  return [[out, from.across], passes(from)[1], ...via.flatMap(passes), passes(to)[0], [into, to.across]];
}

/**
 * Places boxes, which have a length and a size, and routes the links. Returns the extent. Boxes
 * with no link go in rows below the rest, which may be as long as `room`.
 */
function layOut(boxes, links, room) {
  const linked = boxes.filter((box) => links.some((link) => link.from === box || link.to === box));
  for (const box of boxes) {
    box.breadth = box.size + (links.some((link) => link.from === box && link.to === box) ? 64 : 0);
  }
  assignRanks(linked, links);
  const layers = layersOf(linked, links);
  for (let pass = 0; pass < 4; pass++) {
    [...layers].reverse().forEach((layer) => settle(layer, "after"));
    layers.forEach((layer) => settle(layer, "before"));
  }
  const all = layers.flat();
  const top = Math.min(...all.map((box) => box.across - box.breadth / 2));
  all.forEach((box) => (box.across -= top));
  let along = 0;
  for (const layer of layers) {
    const span = Math.max(...layer.map((box) => box.length));
    layer.forEach((box) => Object.assign(box, { span, along: along + span / 2 }));
    (layer.findLast((box) => box.size) ?? {}).outermost = true;
    const labels = links.filter((link) => layer.includes(link.from)).map((link) => link.room);
    along += span + Math.max(RANK_GAP, ...labels);
  }
  links.forEach((link) => (link.points = route(link)));
  const extent = (some) => [
    Math.max(0, ...some.map((box) => box.along + box.length / 2)),
    Math.max(0, ...some.map((box) => box.across + box.breadth / 2)),
  ];
  return shelve(boxes.filter((box) => !linked.includes(box)), extent(all), room);
}

/** Adds loose boxes below a drawing, whichever way it flows, and returns the new extent. */
function shelve(loose, extent, { width, upright }) {
  const turned = ([a, b]) => (upright ? [b, a] : [a, b]);
  let [right, bottom] = turned(extent);
  const limit = Math.max(right, width);
  let [x, y] = [0, bottom && bottom + LANE_GAP];
  for (const box of loose) {
    const [w, h] = turned([box.length, box.size]);
    if (x > 0 && x + w > limit) [x, y] = [0, bottom + LANE_GAP];
    [box.along, box.across] = turned([x + w / 2, y + h / 2]);
    [right, bottom] = [Math.max(right, x + w), Math.max(bottom, y + h)];
    x += w + LANE_GAP;
  }
  return turned([right, bottom]);
}
