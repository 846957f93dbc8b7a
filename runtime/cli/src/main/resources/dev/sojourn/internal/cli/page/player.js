
const LISTED = 5;
const SECONDS_A_FRAME = 0.6;

function eventList(heads) {
  const body = el("tbody");
  const show = (rows) => {
    const padded = Array.from({ length: LISTED }, (_, i) => rows[i] ?? ["", "", ""]);
    body.replaceChildren(...padded.map((row) => el("tr", {}, row.map((text, c) => el("td." + "ntr"[c], {}, text)))));
  };
  return { element: el("table", {}, headRow("ntr", heads), body), show };
}

/** The controls of a replay, which call `show` with each moment to be drawn. */
function playerOf(replay, show) {
  const events = replay.frames.map((frame, index) => ({ ...frame, index })).filter((frame) => frame.event);
  const meanGap = (replay.frames[replay.last].time - replay.frames[0].time) / replay.last;
  let position = 0;
  let request = null;

  const play = el("button.play", { click: () => (request === null ? start() : pause()) }, "Play");
  const back = el("button", { click: () => step(-1) }, "Back");
  const forth = el("button", { click: () => step(1) }, "Step");
  const speed = el("select", { "aria-label": "Speed" }, [0.25, 1, 4, 16].map((value) => el("option", { value }, value + "×")));
  speed.value = 1;
  const slider = el("input", { type: "range", min: 0, max: replay.last, step: "any", value: 0, "aria-label": "Position" });
  slider.addEventListener("input", () => jump(slider.valueAsNumber));
  slider.addEventListener("keydown", (event) => {
    const way = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    if (!way) return;
    event.preventDefault();
    step(way);
  });
  const clock = el("span.clock.remark");
  const past = eventList(["Latest events", "Entity", "At time"]);
  const future = eventList(["Pending events", "Entity", "Due in"]);

  function refresh() {
    const moment = replay.moment(position);
    const done = events.filter((event) => event.index <= moment.index);
    slider.value = position;
    clock.textContent = `time ${instant(moment.time, 5)} · event ${done.length} of ${events.length}`;
    slider.setAttribute("aria-valuetext", `${clock.textContent} ${moment.frame.event}`);
    past.show(done.slice(-LISTED).reverse().map((each) => [each.event, each.entity, dateOf(each.time).replace(/ \S+ /, " ") || duration(each.time, 5)]));
    future.show(replay.agenda(moment).slice(0, LISTED).map((each) => [each.event, each.entity, duration(Math.max(0, each.due - moment.time), 3)]));
    show(moment);
  }

  function pause() {
    cancelAnimationFrame(request);
    request = null;
    play.textContent = "Play";
  }

  function jump(to) {
    pause();
    position = Math.max(0, Math.min(replay.last, to));
    refresh();
  }

  function step(way) {
    jump(way > 0 ? Math.floor(position) + 1 : Math.ceil(position) - 1);
  }

  /** Time runs evenly, except that ties are given a moment each and long lulls are cut short. */
  function secondsOf(index) {
    const gap = replay.frames[index + 1].time - replay.frames[index].time;
    const isEventless = !replay.frames[index + 1].event;
    return SECONDS_A_FRAME * (isEventless ? 0.1 : Math.max(0.3, Math.min(3, gap / meanGap || 1)));
  }

  function start() {
    if (position >= replay.last) position = 0;
    play.textContent = "Pause";
    let before = performance.now();
    request = requestAnimationFrame(function tick(now) {
      const seconds = Math.max(0, Math.min(0.1, (now - before) / 1000));
      before = now;
      if (position < replay.last) position += (seconds * speed.value) / secondsOf(Math.floor(position));
      if (position >= replay.last) return jump(replay.last);
      refresh();
      request = requestAnimationFrame(tick);
    });
  }

  const column = (field) => events.map((event) => event[field]);
  const save = tool("CSV", "Save the events of the replay", () =>
    saveColumns("replay", [...timeColumns("time", column("time")), ["event", column("event")], ["entity", column("entity")]]));
  const controls = el("div.controls", { role: "group", "aria-label": "Replay" }, play, back, forth, speed, slider, clock, save);
  return { elements: [controls, el("div.lists", {}, past.element, future.element)], refresh };
}
