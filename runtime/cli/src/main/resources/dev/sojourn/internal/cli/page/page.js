
const MOST_TABS = 4;

const MOST_PRINTED = 5;

/** What the reader chose before a reload. A browser may refuse storage to a page from a file. */
function remembered(key, value) {
  try {
    if (value !== undefined) sessionStorage.setItem(location.pathname + key, value);
    return sessionStorage.getItem(location.pathname + key);
  } catch {
    return null;
  }
}

function choice({ label, names, options, named }) {
  const body = el("div.stack");
  const key = `${label} ${names[0]} ${names.length}`;
  let current;
  const change = ({ target }) => choose(target.selectedIndex);
  const tabs = names.length <= MOST_TABS ? names.map((name, i) => el("button", { click: () => choose(i) }, name)) : [];
  const list = el("select", { "aria-label": label, change }, names.map((name) => el("option", {}, name)));
  function choose(chosen) {
    list.selectedIndex = current = chosen;
    remembered(key, names[chosen]);
    tabs.forEach((tab, i) => tab.setAttribute("aria-pressed", i === chosen));
    replace(body, options[chosen].map(block));
  }
  choose(Math.max(0, names.indexOf(remembered(key))));
  const every = el("input", { type: "checkbox" });
  const offer = names.length > MOST_PRINTED && el("label.remark", {}, every, `Print all ${names.length}`);
  const bar = (named || names.length > 1) && el("div.tabs.unprinted", { role: "group", "aria-label": label }, tabs.length ? tabs : list, offer);
  return unfoldsForPrint(el("div.stack", {}, bar, body), () => {
    const title = (i) => el("h3.chosen", {}, names[i]);
    const others = (wanted) => el("div.stack", {}, names.flatMap((_, i) => (i !== current && wanted(i) ? [title(i), ...options[i].map(block)] : [])));
    const all = !offer || every.checked;
    const added = [others((i) => i < current && (all || i === 0)), el("div", {}, bar && title(current)), others((i) => i > current && all)];
    if (!all) added[2].append(el("p.remark", {}, `The page has ${names.length} views here. To print the others, tick "Print all".`));
    body.before(added[0], added[1]);
    body.after(added[2]);
    return () => added.forEach((each) => {
      replace(each, []);
      each.remove();
    });
  });
}

function folded({ title, lines }) {
  const details = el("details.remark", {}, el("summary", {}, title), bullets(lines));
  return unfoldsForPrint(details, () => {
    const open = details.open;
    details.open = true;
    return () => (details.open = open);
  });
}

function code({ text }) {
  // A browser would rather break a line inside "--seed" than before it.
  const content = el("code", {}, text.split(/(\s+)/).map((word) => (word.trim() ? el("span", {}, word) : word)));
  async function click({ target }) {
    try {
      await navigator.clipboard.writeText(text);
      target.textContent = "Copied";
    } catch {
      getSelection().selectAllChildren(content);
    }
  }
  return el("div.panel.code", {}, content, el("button", { click }, "Copy"));
}

function tile([label, value, remark]) {
  return el("div.panel", {}, el("dt", {}, label), el("dd.figure", {}, value), el("dd.remark", {}, remark));
}

function bullets(lines) {
  return el("ul", {}, lines.map((line) => el("li", {}, line)));
}

const BLOCKS = {
  table, gallery, diagram, choice, code, folded, overview,
  text: ({ text }) => el("p.remark", {}, text),
  heading: ({ text }) => el("h3", {}, text),
  tiles: ({ tiles }) => el("dl.tiles", {}, tiles.map(tile)),
  clouds: ({ clouds }) => el("div.gallery", {}, clouds.map(cloud)),
  notice: ({ tone, title, lines }) =>
    el("div.notice." + tone, {}, el("strong", {}, title), bullets(lines)),
};

function block(spec) {
  return BLOCKS[spec.type](spec);
}

function themeButton() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const root = document.documentElement.classList;
  const button = el("button", { click: () => setDark(!root.contains("dark")) });
  function setDark(dark) {
    root.toggle("dark", dark);
    button.textContent = dark ? "Light mode" : "Dark mode";
    [...painters.keys()].forEach(repaint);
  }
  system.addEventListener("change", () => isPrinting() || setDark(system.matches));
  setDark(system.matches);
  return button;
}

function navigation(sections) {
  const links = sections.map((section) => el("a", { href: "#" + section.id }, section.firstChild.textContent));
  function mark() {
    const current = Math.max(0, sections.findLastIndex((section) => section.getBoundingClientRect().top < 140));
    links.forEach((link, i) => (i === current ? link.setAttribute("aria-current", "true") : link.removeAttribute("aria-current")));
  }
  addEventListener("scroll", mark, { passive: true });
  requestAnimationFrame(mark);
  return el("nav", { "aria-label": "Sections" }, el("div.column", {}, links));
}

preparePrinting();
const sections = page.sections.map(({ name, lead, blocks }) =>
  el("section", { id: name.toLowerCase().replace(/\W+/g, "-") },
    el("h2", {}, name), el("p.lead", {}, lead), el("div.stack", {}, blocks.map(block))));
document.body.append(
  el("header", {}, el("div.column", {},
    el("p.kind", {}, page.kind), themeButton(), el("h1", {}, page.title),
    el("ul.facts", {}, page.facts.map((fact) => el("li", {}, fact))))),
  navigation(sections),
  el("main.column", {}, sections),
  el("footer.column", {}, el("p.remark", {}, `Made with Sojourn ${page.version}. Charts by uPlot.`)));
