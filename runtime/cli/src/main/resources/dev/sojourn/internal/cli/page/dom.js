const page = JSON.parse(document.getElementById("data").textContent);

// Strings enter the document only through these functions, as text nodes and attribute values.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else element.setAttribute(name, value);
  }
  element.append(...children.flat().filter((child) => child || child === 0));
  return element;
}

/** An element, from a tag with classes such as "div.panel". A function is an event handler. */
function el(spec, attributes = {}, ...children) {
  const [tag, ...classes] = spec.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  return fill(element, attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

const palette = new Map();

/** Colours are kept for each theme, since asking for one makes the browser work out all styles. */
function colour(name) {
  const key = name + document.documentElement.classList.contains("dark");
  if (!palette.has(key)) palette.set(key, getComputedStyle(document.documentElement).getPropertyValue("--" + name).trim());
  return palette.get(key);
}

function brief(value, digits = 4) {
  if (value == null || Number.isNaN(value)) return "–";
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e12)) {
    return Number(value.toPrecision(digits)).toExponential();
  }
  const rounded = size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  return size >= 1e4 ? rounded.toLocaleString("en-US") : String(rounded);
}

const painters = new Map();
const widths = new WeakMap();
const resizing = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.clientWidth !== widths.get(target)) repaint(target);
  }
});

function repaint(element) {
  if (element.isConnected && element.clientWidth > 0) {
    widths.set(element, element.clientWidth);
    painters.get(element)?.paint();
  }
}

/** Paints an element once it has a width, and again when that or the theme changes. */
function keepPainted(element, paint, release = () => {}) {
  painters.set(element, { paint, release });
  resizing.observe(element);
}

/** Replaces an element's children, and lets go of what painted the old ones. */
function replace(parent, children) {
  for (const [element, { release }] of painters) {
    if (parent.contains(element)) {
      release();
      painters.delete(element);
      resizing.unobserve(element);
    }
  }
  parent.replaceChildren(...children);
}

/** A cleared drawing context, in CSS pixels. */
function pen(canvas) {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const context = canvas.getContext("2d");
  context.scale(devicePixelRatio, devicePixelRatio);
  return context;
}
