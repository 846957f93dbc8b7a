
// The model's clock: its unit, and its dates as a clock on the wall of its zone reads them.

const [SECOND, MINUTE, HOUR, DAY] = [1e3, 6e4, 36e5, 864e5];
const MONTH = 30.4 * DAY;
const DATE_STEPS = [
  [SECOND, 1, 2, 5, 15, 30], [MINUTE, 1, 2, 5, 15, 30], [HOUR, 1, 2, 3, 6, 12], [DAY, 1, 2, 7, 14], [MONTH, 1, 3, 6, 12, 24, 60, 120, 600],
].flatMap(([unit, ...counts]) => counts.map((count) => ({ unit, count })));
const FIRST_MONDAY = 4 * DAY;
const DAY_NAMES = "Sun Mon Tue Wed Thu Fri Sat".split(" ");
const MONTH_NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

function offsetAt(time) {
  return SECOND * (page.clock.offsets.findLast(([from]) => from <= time) ?? page.clock.offsets[0])[1];
}

/** A Date whose UTC fields are those of the wall; null if the time has no date. */
function wallDate(time) {
  if (!page.clock.start) return null;
  const date = new Date(Date.parse(page.clock.start) + Math.round(time * page.clock.millis) + offsetAt(time));
  return date.getUTCFullYear() <= 9999 ? date : null;
}

/** The time at which the wall reads so; undefined in an hour that the clocks skip. */
function timeOnWall(wall) {
  const plain = (offset) => (wall - Date.parse(page.clock.start) - offset) / page.clock.millis;
  return [-DAY, DAY].map((shift) => plain(offsetAt(plain(-shift)))).find((time) => wallDate(time)?.getTime() === wall);
}

/** Such as "2027-01-04 08:30:00"; empty if the time has no date. */
function stampOf(time) {
  return wallDate(time)?.toISOString().slice(0, 19).replace("T", " ") ?? "";
}

/** Such as "Mon 2027-01-04 08:30", as the terminal has it. */
function dateOf(time) {
  return wallDate(time) ? `${DAY_NAMES[wallDate(time).getUTCDay()]} ${stampOf(time).replace(/:00$/, "")}` : "";
}

function duration(length, digits) {
  return [brief(length, digits), page.clock.symbol].filter(Boolean).join(" ");
}

function instant(time, digits) {
  return duration(time, digits) + (wallDate(time) ? ` (${dateOf(time)})` : "");
}

/** Below a few seconds, dates would all look alike. */
function showsDates(from, to) {
  return !!wallDate(to) && (to - from) * page.clock.millis >= 3 * SECOND;
}

function timeAxisName(name, from, to) {
  if (showsDates(from, to)) return `${name} in ${page.clock.zone}`;
  return page.clock.unit ? `${name} in ${page.clock.unit}` : name;
}

/** About `most` round dates as `[time, label]`. A label has a second line where that changes. */
function dateTicks(from, to, most) {
  const [first, last] = [wallDate(from), wallDate(to)];
  const wanted = ((to - from) * page.clock.millis) / Math.max(2, most);
  const { unit, count } = DATE_STEPS.find((step) => step.unit * step.count >= wanted) ?? DATE_STEPS.at(-1);
  const wallAt = (i) => (unit === MONTH ? Date.UTC(1970, i * count) : FIRST_MONDAY + i * count * unit);
  const months = 12 * (first.getUTCFullYear() - 1970) + first.getUTCMonth();
  const ticks = [];
  let above = "";
  for (let i = Math.floor((unit === MONTH ? months : (first - FIRST_MONDAY) / unit) / count); wallAt(i) <= last; i++) {
    const time = timeOnWall(wallAt(i));
    if (!(time >= from && time <= to)) continue;
    const [fine, coarse] = tickWords(new Date(wallAt(i)), unit);
    ticks.push([time, coarse === above ? fine : `${fine}\n${coarse}`]);
    above = coarse;
  }
  return ticks;
}

function tickWords(date, unit) {
  const [day, month] = [`${DAY_NAMES[date.getUTCDay()]} ${date.getUTCDate()}`, MONTH_NAMES[date.getUTCMonth()]];
  if (unit === MONTH) return [month, date.getUTCFullYear()];
  if (unit === DAY) return [day, `${month} ${date.getUTCFullYear()}`];
  return [date.toISOString().slice(11, unit === SECOND ? 19 : 16), `${day} ${month}`];
}
