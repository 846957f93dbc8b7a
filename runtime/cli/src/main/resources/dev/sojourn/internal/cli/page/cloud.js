
/** Maps the unit cube to the plane, about its centre, as seen from two angles in degrees. */
function projection(turn, tilt) {
  const [a, b] = [turn, tilt].map((degrees) => (degrees * Math.PI) / 180);
  return (point) => {
    const [x, y, z] = point.map((u) => u - 0.5);
    const depth = x * Math.cos(a) + y * Math.sin(a);
    return [0.56 * (y * Math.cos(a) - x * Math.sin(a)), 0.56 * (z * Math.cos(b) - depth * Math.sin(b))];
  };
}

function paintCloud(canvas, { values, dimensions }, project) {
  const context = pen(canvas);
  const size = canvas.clientWidth;
  const place = (point) => project(point).map((u, axis) => size * (0.5 + (axis ? -u : u)));
  const corner = (bits) => place([0, 1, 2].map((axis) => (bits >> axis) & 1));
  context.strokeStyle = colour("wire");
  for (let bits = 0; bits < 1 << dimensions; bits++) {
    for (let axis = 0; axis < dimensions; axis++) {
      if (bits & (1 << axis)) continue;
      context.moveTo(...corner(bits));
      context.lineTo(...corner(bits | (1 << axis)));
    }
  }
  context.stroke();
  context.fillStyle = colour("c0") + "d0";
  for (let i = 0; i + dimensions <= values.length; i += dimensions) {
    const [x, y] = place(values.slice(i, i + dimensions));
    context.fillRect(x - 0.9, y - 0.9, 1.8, 1.8);
  }
}

function cloud(spec) {
  const canvas = el("canvas.cloud", { role: "img", "aria-label": `${spec.title}: ${spec.note}` });
  const { title, values, dimensions } = spec;
  const coordinate = (axis) => ["u" + (axis + 1), values.slice(0, values.length - (values.length % dimensions)).filter((_, i) => i % dimensions === axis)];
  const tools = el("span.tools", {},
    tool("PNG", "Save this chart", () => savePicture(title, canvas, [])),
    tool("CSV", "Save this chart's values", () => saveColumns(title, [0, 1, 2].slice(0, dimensions).map(coordinate))));
  const figure = el("figure.panel", {}, caption(spec, tools), canvas);
  if (spec.dimensions === 2) {
    keepPainted(canvas, () => paintCloud(canvas, spec, ([x, y]) => [0.92 * (x - 0.5), 0.92 * (y - 0.5)]));
    return figure;
  }
  const input = () => repaint(canvas);
  const slider = (min, max, value) => el("input", { type: "range", min, max, step: "any", value, input });
  const turn = slider(0, 360, spec.turn);
  const tilt = slider(-90, 90, spec.tilt);
  keepPainted(canvas, () => paintCloud(canvas, spec, projection(turn.value, tilt.value)));
  canvas.addEventListener("pointermove", (event) => {
    if (!event.buttons) return;
    turn.value = (turn.valueAsNumber - event.movementX / 2 + 360) % 360;
    tilt.value = tilt.valueAsNumber + event.movementY / 2;
    input();
  });
  figure.append(el("div.turn.remark", {}, el("label", {}, "Turn", turn), el("label", {}, "Tilt", tilt)));
  return figure;
}
