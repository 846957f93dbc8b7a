
// The inside of a diagram's boxes. Each view is an element, and a way to show a snapshot in it.

const MOST_ROWS = 4;
const MOST_SERVERS = 3;
const MOST_TIMERS = 3;
const FEWEST_BARS = 32;
const WIDEST_CARD = 310;

function residualView(prefix) {
  const bar = el("div");
  const text = el("div.line");
  function show(snapshot) {
    const active = snapshot.type === "residual";
    bar.style.width = active && snapshot.drawn > 0 ? `${Math.min(100, (100 * snapshot.left) / snapshot.drawn)}%` : "0";
    const speed = snapshot.speed === 1 ? "" : snapshot.speed === 0 ? ", frozen" : ` at speed ${brief(snapshot.speed, 2)}`;
    const residual = speed ? brief(snapshot.left, 3) + speed : "residual " + duration(snapshot.left, 3);
    text.textContent = prefix + (active ? residual : "inactive");
  }
  return { element: el("div", {}, el("div.meter", {}, bar), text), show };
}

/** The holds and time-outs of a process's entities, soonest first. */
function timersView(count) {
  const rows = Array.from({ length: Math.min(MOST_TIMERS, count) }, () => [el("div"), el("div.line")]);
  function show(timers, time) {
    rows.forEach(([bar, text], i) => {
      const timer = timers[i];
      const left = timer ? Math.max(0, timer.due - time) : 0;
      bar.style.width = left > 0 ? `${(100 * left) / (timer.due - timer.since)}%` : "0";
      text.textContent = timer ? `${timer.entity || timer.event} in ${duration(left, 3)}` : "–";
    });
  }
  return { element: rows.map(([bar, text]) => el("div", {}, el("div.meter", {}, bar), text)), show };
}

function valueView(prefix, { labels }) {
  const element = el(prefix ? "div.line" : "div.line.value");
  return { element, show: ({ value }) => (element.textContent = prefix + (labels?.[value] ?? brief(value))) };
}

/** Under sharing and in batches, one server has many entities. */
function serviceText(served, busy, of = "") {
  return served > busy ? `${brief(served)} served by ${brief(busy)}${of}` : `${brief(busy)}${of} busy`;
}

function queueView(prefix) {
  const row = el("div.queue");
  const text = el("div.line");
  const chip = (entity = "") => el("span", { title: entity }, entity.match(/\d+$/)?.[0]);
  function server(service, busy, time) {
    if (!busy) return el("div.server", {}, chip());
    const timed = service && service.due < Infinity && service.due > service.since;
    const left = timed ? (service.due - time) / (service.due - service.since) : 1;
    return el("div.server.busy", { style: `--left: ${left}` }, chip(service?.entity));
  }
  function show({ waiting, served, busy, servers, line, pending }, time) {
    const serving = [...pending].sort((a, b) => a.since - b.since);
    const drawn = Math.min(MOST_SERVERS, Math.max(servers, busy, served));
    const circles = Array.from({ length: drawn }, (_, i) => server(serving[i], i < Math.max(busy, served), time));
    row.replaceChildren(el("div.slots", {}, line.map((entity) => chip(entity))), ...circles);
    const of = servers === Infinity ? "" : ` of ${brief(servers)}`;
    text.textContent = `${prefix}${brief(waiting)} waiting · ${serviceText(served, busy, of)}`;
  }
  return { element: el("div", {}, row, text), show };
}

/** One bar for each copy of a long array. */
function arrayView(tracks) {
  const height = (snapshot) => (snapshot.type === "queue" ? snapshot.waiting + snapshot.served : snapshot.left ?? snapshot.value ?? 0);
  const type = tracks[0].snapshots[0].type;
  const canvas = el("canvas");
  const text = el("div.line");
  let tallest = Number.MIN_VALUE;
  tracks.forEach((track) => track.snapshots.forEach((snapshot) => (tallest = Math.max(tallest, Math.abs(snapshot.drawn ?? height(snapshot))))));
  // Copies that the replay never reaches would squeeze the others into a sliver.
  const reached = tracks.findLastIndex((track) => track.snapshots.length > 1 || height(track.snapshots[0]) !== 0);
  const drawn = Math.min(tracks.length, Math.max(FEWEST_BARS, reached + 1));
  const scope = el("div.line", {}, drawn < tracks.length ? `bars: the first ${drawn} copies` : "a bar for each copy");
  function show(snapshots) {
    const context = pen(canvas);
    const [width, full] = [canvas.clientWidth / drawn, canvas.clientHeight];
    context.fillStyle = getComputedStyle(canvas).getPropertyValue("--tone");
    snapshots.forEach((snapshot, i) => {
      const bar = (full * Math.abs(height(snapshot))) / tallest;
      context.fillRect(i * width, full - bar, Math.max(1, 0.8 * width), bar);
    });
    const total = (field) => snapshots.reduce((all, snapshot) => all + snapshot[field], 0);
    const sum = (of) => brief(snapshots.reduce((total, snapshot) => total + of(snapshot), 0));
    text.textContent = {
      queue: () => `${sum((snapshot) => snapshot.waiting)} waiting · ${serviceText(total("served"), total("busy"))}`,
      value: () => `mean ${sum((snapshot) => snapshot.value / snapshots.length)}`,
    }[type]?.() ?? `${sum((snapshot) => snapshot.type === "residual")} of ${snapshots.length} active`;
  }
  return { element: el("div", {}, canvas, text, scope), show };
}

function viewOf(tracks) {
  if (tracks.length > MOST_ROWS) return arrayView(tracks);
  const views = tracks.map((track) => {
    const prefix = tracks.length > 1 ? track.name.match(/\[[^\]]*]/g).join("") + " " : "";
    return ({ queue: queueView, value: valueView }[track.snapshots[0].type] ?? residualView)(prefix, track);
  });
  return {
    element: views.map((view) => view.element),
    show: (snapshots, time) => views.forEach((view, i) => view.show(snapshots[i], time)),
  };
}

function card({ name, kind, detail, copies }, allTracks, timerCount) {
  // A population is all made at time 0, so its source has nothing to show but its entities.
  const isSpent = (track) => track.snapshots.every((snapshot) => snapshot.type === "idle" || snapshot.due === 0);
  const tracks = timerCount > 0 && allTracks.every(isSpent) ? [] : allTracks;
  const view = viewOf(tracks);
  // A station shows its services on its servers.
  const timers = timersView(kind === "station" ? 0 : timerCount);
  const isPlain = kind === "exit" || kind === "choice";
  const role = el("span.role", {}, copies ? `× ${brief(copies)}` : kind);
  const wanted = Math.min(WIDEST_CARD, Math.max(9 * name.length + 100, 6.5 * detail.length + 26));
  const element = isPlain
    ? el("div.card.panel", {}, el("div.line", {}, name))
    : el("div.card.panel", { title: `${name}\n${detail}`, style: `min-width: ${wanted}px` },
        el("div.top", {}, el("b", {}, name), role), detail && el("div.line", {}, detail), view.element, timers.element);
  element.classList.add(kind.replace(/\W/g, "-"));
  return { element, tracks, show: view.show, showTimers: timers.show };
}
