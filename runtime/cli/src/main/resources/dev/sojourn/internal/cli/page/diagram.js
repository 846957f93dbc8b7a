
const MARGIN = 28;
const LEAST_SCALE = 0.72;
const LEAST_FLAT_SCALE = 0.5;
const ZOOM_STEP = 1.3;
const TALLEST = 640;
const LABEL_ROOM = 16;

/** The path of a link. `xy` turns [along, across] into [x, y]. */
function curve({ points, back }, xy) {
  const text = (point) => xy(point).join(" ");
  const between = (p, q, share) => p.map((u, axis) => u + share * (q[axis] - u));
  let path = "M" + text(points[0]);
  if (back) {
    for (let i = 1; i < points.length - 1; i++) {
      const near = (other) => between(points[i], other, Math.min(0.5, 10 / Math.hypot(...other.map((u, axis) => u - points[i][axis]))));
      path += `L${text(near(points[i - 1]))}Q${text(points[i])} ${text(near(points[i + 1]))}`;
    }
    path += "L" + text(points.at(-1));
  } else {
    points.slice(1).forEach((to, i) => {
      const from = points[i];
      if (Math.abs(to[0] - from[0]) < 0.01) return;
      const middle = (from[0] + to[0]) / 2;
      path += `C${text([middle, from[1]])} ${text([middle, to[1]])} ${text(to)}`;
    });
  }
  return path;
}

/** Puts each label near the middle of its path, but clear of the other paths where it can be. */
function labelsOn(paths, texts) {
  const sample = (path, shares) => shares.map((share) => path.getPointAtLength(share * path.getTotalLength()));
  const evenly = Array.from({ length: 15 }, (_, i) => (i + 1) / 16);
  const taken = paths.map((path) => (texts.some(Boolean) ? sample(path, evenly) : []));
  return paths.flatMap((path, own) => {
    if (!texts[own]) return [];
    const others = taken.filter((_, i) => i !== own).flat();
    const room = ({ x, y }) => Math.min(LABEL_ROOM, ...others.map((other) => Math.hypot(other.x - x, other.y - y)));
    const { x, y } = sample(path, [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8]).reduce((best, next) => (room(next) > room(best) ? next : best));
    taken[own].push({ x, y });
    return svg("text", { x, y }, texts[own]);
  });
}

function arrowhead() {
  const shape = { id: "arrow", viewBox: "0 0 10 10", refX: 9, refY: 5, markerWidth: 9, markerHeight: 9 };
  return svg("marker", { ...shape, markerUnits: "userSpaceOnUse", orient: "auto" }, svg("path", { d: "M0 0L10 5L0 10z" }));
}

/** Lays cards out from left to right, or from the top down. */
function arrange(cards, edges, width, upright) {
  const xy = ([along, across]) => (upright ? [across, along] : [along, across]);
  const boxes = cards.map(({ element }) => {
    const [length, size] = xy([element.offsetWidth, element.offsetHeight]);
    return { length, size };
  });
  // Arrows that cross need length to come apart.
  const slack = edges.length > cards.length ? 110 : 36;
  const room = (label) => (upright ? 0 : 7 * label.length + (label.length > 0 && label.length < 3 ? slack : 36));
  const links = edges.map((edge) => ({ from: boxes[edge.from], to: boxes[edge.to], room: room(edge.label) }));
  const extent = xy(layOut(boxes, links, { width: width - 2 * MARGIN, upright })).map((u) => u + 2 * MARGIN);
  return { boxes, links, extent, xy, fit: Math.min(1, width / extent[0]) };
}

/** The diagram without its replay, in SVG alone. */
function stillOf(nodes, cards, wires, [width, height]) {
  const lines = wires.cloneNode(true);
  lines.querySelectorAll(".wire").forEach((path) =>
    fill(path, { fill: "none", stroke: colour("wire"), "stroke-dasharray": path.matches(".seen") ? "5 4" : "none" }, []));
  fill(lines.querySelector("marker path"), { fill: colour("wire") }, []);
  lines.querySelectorAll("text").forEach((text) => fill(text, { fill: colour("muted"), "text-anchor": "middle", dy: -4 }, []));
  const boxes = cards.map(({ element: { offsetLeft: x, offsetTop: y, offsetWidth: w, offsetHeight: h } }, i) => {
    const { name, detail } = nodes[i];
    return svg("g", {},
      svg("rect", { x, y, width: w, height: h, rx: 10, fill: colour("sunken"), stroke: colour("wire") }),
      lettering([...wrapped(name, w - 12, 2), ...(detail ? wrapped(detail, w - 12, 2) : [])], x + w / 2, y + h / 2, "middle", "ink"));
  });
  return sheetOf(width, height, svg("g", { transform: `translate(${MARGIN} ${MARGIN})` }, [...lines.children], boxes));
}

function diagram({ nodes, edges, replay: recording }) {
  const replay = recording && new Replay(recording);
  const cards = nodes.map((node, place) =>
    card(node, replay?.tracks.filter((track) => track.node === place && track.shown) ?? [], replay?.mostTimers(place) ?? 0));
  const wires = svg("svg", { class: "wires", "aria-hidden": true });
  const scene = el("div.scene", {}, wires, cards.map((each) => each.element));
  const board = el("div.board", {}, scene);
  const flows = edges.map((edge) => `${nodes[edge.from].name} to ${nodes[edge.to].name}`).join(", ");
  const stage = el("div.stage", { tabindex: 0, role: "group", "aria-label": "Diagram of the model. " + flows }, board);
  let paths = [];
  let size;
  let scale = 1;
  let chosenScale = null;
  let whole = 1;
  let followed = -1;

  function zoom(to) {
    chosenScale = Math.min(2, to);
    repaint(stage);
  }

  /** Scrolls the diagram, and never the page, until a card is in view. */
  function follow({ element }) {
    const [inner, outer] = [element, stage].map((each) => each.getBoundingClientRect());
    const way = (from, to, least, most) => (from < least || to > most ? (from + to - least - most) / 2 : 0);
    stage.scrollBy(way(inner.left, inner.right, outer.left, outer.right), way(inner.top, inner.bottom, outer.top, outer.bottom));
  }

  function show(moment) {
    const touched = replay.touched(moment.index);
    const fired = moment.frame.node;
    const agenda = replay.agenda(moment);
    cards.forEach((each, place) => {
      each.show(each.tracks.map((track) => replay.read(track, moment)), moment.time);
      each.showTimers(agenda.filter((event) => event.node === place), moment.time);
      each.element.classList.toggle("lit", place === fired);
    });
    if (moment.index !== followed && cards[fired]) follow(cards[fired]);
    followed = moment.index;
    const taken = ({ from, to }) => from === fired && to !== fired && touched.has(to);
    paths.forEach((path, i) => path.classList.toggle("lit", taken(edges[i])));
  }

  const player = replay && playerOf(replay, show);
  keepPainted(stage, () => {
    player?.refresh();
    const width = stage.clientWidth;
    const [flat, upright] = [false, true].map((way) => arrange(cards, edges, width, way));
    // A drawing that is small but whole is better than a column that scrolls.
    const turned = flat.fit < (upright.extent[1] > TALLEST ? LEAST_FLAT_SCALE : LEAST_SCALE) && upright.fit > flat.fit;
    const { boxes, links, extent, xy, fit } = turned ? upright : flat;
    size = extent;
    whole = Math.min(fit, (isPrinting() ? 1.4 * TALLEST : TALLEST - 2) / extent[1]);
    scale = isPrinting() ? whole : chosenScale ?? (whole >= LEAST_FLAT_SCALE && !turned ? whole : Math.max(turned ? LEAST_SCALE : LEAST_FLAT_SCALE, fit));
    board.style.cssText = `width: ${Math.floor(scale * extent[0])}px; height: ${scale * extent[1]}px`;
    scene.style.cssText = `width: ${extent[0]}px; transform: scale(${scale}) translate(${MARGIN}px, ${MARGIN}px)`;
    boxes.forEach((box, i) => {
      const [left, top] = xy([box.along - box.length / 2, box.across - box.size / 2]);
      Object.assign(cards[i].element.style, { left: left + "px", top: top + "px" });
    });
    paths = links.map((link, i) => svg("path", { d: curve(link, xy), class: edges[i].seen ? "wire seen" : "wire", "marker-end": "url(#arrow)" }));
    wires.replaceChildren(arrowhead(), ...paths);
    wires.append(...labelsOn(paths, edges.map((edge) => edge.label)));
    player?.refresh();
  });
  const tools = el("span.tools.zoom", {},
    tool("−", "Zoom out", () => zoom(Math.max(whole / 2, scale / ZOOM_STEP))),
    tool("+", "Zoom in", () => zoom(scale * ZOOM_STEP)),
    tool("Fit", "Show the whole diagram", () => zoom(whole)),
    tool("SVG", "Save the diagram", () => saveDrawing(page.title, stillOf(nodes, cards, wires, size))));
  return el("div.panel.theatre", {}, tools, stage, player?.elements);
}
