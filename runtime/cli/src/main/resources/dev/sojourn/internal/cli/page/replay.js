
/** A recording, indexed so that any moment of it can be shown at once. */
class Replay {
  constructor({ tracks, frames }) {
    this.frames = frames;
    this.tracks = tracks.map((track) => ({ ...track, frames: [], snapshots: [] }));
    frames.forEach((frame, index) => {
      for (const [place, ...fields] of frame.changes) {
        const track = this.tracks[place];
        track.snapshots.push(Replay.snapshot(fields, track.snapshots.at(-1), frame.time));
        track.frames.push(index);
      }
    });
    this.last = frames.length - 1;
  }

  static snapshot([type, ...fields], previous, time) {
    const pending = (list) => list.map(([event, entity, due, node]) => {
      const known = previous?.pending.find((each) => each.event === event && each.entity === entity && (entity || each.due === due));
      return { event, entity, node, due: due ?? Infinity, since: known && known.due > time ? known.since : time };
    });
    const [a, b, c, d, e, f] = fields;
    switch (type) {
      case "value": return { type, value: a, reached: b ?? a, time };
      case "residual": return { type, due: a ?? Infinity, speed: b, frozen: c, drawn: d };
      case "queue": return { type, waiting: a, busy: b, servers: c ?? Infinity, line: d, pending: pending(e), served: f };
      case "agenda": return { type, pending: pending(a) };
      default: return { type };
    }
  }

  /** A position counts frames, and its fraction is the way to the next. */
  moment(position) {
    const index = Math.floor(position);
    const frame = this.frames[index];
    const next = this.frames[Math.min(this.last, index + 1)];
    return { index, frame, time: frame.time + (position - index) * (next.time - frame.time) };
  }

  /** The snapshot of a track that holds at a moment, with what moves between frames worked out. */
  read(track, { index, frame, time }) {
    const at = track.frames.findLastIndex((each) => each <= index);
    const snapshot = track.snapshots[at];
    if (snapshot.type === "residual") {
      return { ...snapshot, left: snapshot.speed === 0 ? snapshot.frozen : Math.max(0, snapshot.due - time) * snapshot.speed };
    }
    const next = track.snapshots[at + 1];
    if (track.continuous && time > frame.time && track.frames[at + 1] === index + 1) {
      const share = (time - frame.time) / (next.time - frame.time);
      return { ...snapshot, value: snapshot.value + share * (next.reached - snapshot.value) };
    }
    return snapshot;
  }

  /** The events to come, soonest first. */
  agenda(moment) {
    const events = this.tracks.flatMap((track) => {
      const snapshot = this.read(track, moment);
      return snapshot.type === "residual" ? [{ event: track.name, entity: "", due: snapshot.due }] : snapshot.pending ?? [];
    });
    return events.filter((each) => each.due < Infinity).sort((a, b) => a.due - b.due);
  }

  /** The most timers that a place in the diagram ever has pending. */
  mostTimers(place) {
    const count = (snapshot) => (snapshot.type === "agenda" ? snapshot.pending.filter((each) => each.node === place).length : 0);
    const timers = this.tracks.filter((track) => track.snapshots[0].type === "agenda");
    return timers.reduce((sum, track) => sum + Math.max(...track.snapshots.map(count)), 0);
  }

  /** The places in the diagram that a frame changed. */
  touched(index) {
    const changes = index === 0 ? [] : this.frames[index].changes;
    return new Set(changes.map(([place]) => this.tracks[place].node));
  }
}
