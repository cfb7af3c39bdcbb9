// The What if board. The server sends its HTML, and this patches the page to match (DOM morphing), so
// that focus, typing and drags survive a redraw, and bars can animate. Each action goes into
// tab_copy.js's queue, and is previewed (an optimistic update) until the server has drawn it.

const NEXT_STATUS = { "": "required", required: "ruled-out", "ruled-out": "" };
const STEPS = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -10, PageUp: 10 };
const PAUSE_MS = 180; // after a key, in case another follows
const SLACK_PX = 3; // a press that moves less is not a drag

const board = (window.mpbBoard ??= { unseen: [], strip: "", timers: new Map() });

function patch(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.data !== fresh.data) old.data = fresh.data;
    return;
  }
  if (fresh.hasAttribute("data-foreign")) return;
  const isOpen = (name) => name === "open" && old.tagName === "DETAILS";
  for (const { name } of [...old.attributes]) if (!fresh.hasAttribute(name) && !isOpen(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value && !isOpen(name)) old.setAttribute(name, value);
  if (old.tagName === "INPUT" && !old.form && !old.typing && old.type !== "search") show(old, fresh.value);
  patchChildren(old, fresh);
}

function patchChildren(old, fresh) {
  const wanted = [...fresh.childNodes].filter((node) => node.nodeType !== Node.TEXT_NODE || node.data.trim() || node.data === " ");
  const ids = new Set(wanted.map((node) => node.id));
  for (const node of [...old.children]) if (node.id && !ids.has(node.id)) node.remove();
  let at = old.firstChild;
  for (const node of wanted) {
    // Nothing with an id is ever moved or replaced, as that would take the focus from it.
    const same = node.id && [...old.children].find((one) => one.id === node.id);
    while (same && at && at !== same) at = removed(at);
    while (at && !at.id && at.nodeName !== node.nodeName && at.nodeType === Node.TEXT_NODE) at = removed(at);
    if (at && at.nodeName === node.nodeName && (at.id ?? "") === (node.id ?? "")) {
      patch(at, node);
      at = at.nextSibling;
    } else old.insertBefore(node, at);
  }
  while (at) at = removed(at);
}

function removed(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}

function fill(element, html) {
  const parsed = Object.assign(document.createElement("template"), { innerHTML: html });
  patchChildren(element, parsed.content);
}

function show(input, text) {
  if (input.value === text) return;
  const selected = input.selectionStart === 0 && input.selectionEnd === input.value.length;
  input.value = text;
  if (selected && input === document.activeElement) input.select();
}

function draw() {
  const { holder } = board;
  const hadFocus = holder.contains(document.activeElement);
  if (board.drawn !== board.html || board.touched) fill(holder, (board.drawn = board.html));
  const strip = holder.querySelector("#mpb-strip");
  if (strip && strip.shown !== board.strip) fill(strip, (strip.shown = board.strip));
  board.unseen = board.unseen.filter((action) => !(action.number <= board.applied));
  board.unseen.forEach((action) => action.preview?.());
  board.drag?.preview?.();
  board.touched = board.unseen.length > 0 || Boolean(board.drag);
  holder.setAttribute("aria-busy", board.unseen.length > 0);
  // Undo, Keep and Discard can remove the button that had the focus, so move it to the list.
  if (hadFocus && !holder.contains(document.activeElement)) holder.querySelector("#mpb-tried").focus({ preventScroll: true });
}

function send(edit, preview, pause = 0) {
  const action = { preview };
  const name = `${edit.kind} ${edit.key}`;
  // Send other delayed actions first, to keep the order. Drop an earlier value of this same one.
  for (const [other, waiting] of [...board.timers]) waiting.end(other !== name);
  const end = (sending) => {
    clearTimeout(board.timers.get(name)?.timer);
    board.timers.delete(name);
    if (sending) window.mpbTab.push({ space: "board", ...edit });
    action.number = sending ? window.mpbTab.queue.number : 0;
  };
  if (pause) board.timers.set(name, { end, timer: setTimeout(end, pause, true) });
  else end(true);
  board.unseen.push(action);
  board.touched = true;
  board.holder.setAttribute("aria-busy", true);
  preview?.();
}

const flush = () => [...board.timers.values()].forEach((waiting) => waiting.end(true));
const change = (key, value, preview, pause) => send({ kind: "change", key, value }, preview, pause);

// Round an amount to its slider's steps, and return its key, its text and a function to preview it.
function amountAt(handle, wanted) {
  const owner = handle.closest("[data-amount]");
  const top = Number(handle.getAttribute("aria-valuemax"));
  const step = Number(handle.dataset.step);
  const amount = Math.max(0, Math.min(Math.round(wanted / step), Math.floor(top / step + 1e-9)) * step);
  const places = handle.dataset.step.split(".")[1]?.length ?? 0;
  const digits = places === 3 ? 4 : places; // 1.125 would be read as 1,125
  const text = amount.toLocaleString("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits });
  const preview = () => {
    owner.style.setProperty("--at", `${(100 * amount) / top}%`);
    handle.setAttribute("aria-valuenow", amount);
    handle.setAttribute("aria-valuetext", text);
    const box = owner.querySelector(".mpb-typed");
    if (!box.typing) show(box, text);
  };
  return { key: owner.dataset.amount, text, preview };
}

function press(row) {
  const { project } = row.dataset;
  const name = row.querySelector(".mpb-name");
  if (row.closest(".mpb-board").dataset.byHand === "true") {
    const value = row.dataset.picked !== "true";
    send({ kind: "pick", key: project, value }, () => name.setAttribute("aria-pressed", (row.dataset.picked = value)));
    return;
  }
  const status = NEXT_STATUS[row.dataset.status];
  change(`status:${project}`, status || null, () => {
    row.dataset.status = status;
    name.querySelector("em").textContent = status.replace("-", " ");
  });
}

function setVoters(row, wanted, pause) {
  const votes = Math.max(0, wanted);
  const more = Number(row.dataset.more) + votes - Number(row.dataset.votes);
  const box = row.querySelector(".mpb-count");
  const preview = () => {
    Object.assign(row.dataset, { votes, more });
    if (!box.typing) show(box, votes.toLocaleString("en-US"));
  };
  change(`voters:${row.dataset.project}`, more || null, preview, pause);
}

// Preview what a button does to the rows, as the next click on a row must start from that state.
function foresee({ kind, key, value }) {
  if (kind === "view" && key === "hand") board.holder.firstElementChild.dataset.byHand = value;
  for (const { dataset: row } of board.holder.querySelectorAll("[data-project]")) {
    const ends = (what) => kind === "discard" || kind === "keep" || key === `${what}:${row.project}`;
    if (kind === "pick-all") row.picked = Boolean(value?.includes(row.project));
    if (ends("status")) row.status = "";
    if (ends("voters")) Object.assign(row, { votes: row.votes - (kind === "keep" ? 0 : row.more), more: 0 });
  }
}

function commit(box) {
  if (!box.typing) return;
  const text = box.value.trim();
  if (box.matches(".mpb-count") && !/^(\d+|\d{1,3}([,. ]\d{3})+)$/.test(text)) {
    box.setCustomValidity("Enter a whole number of voters, 0 or more, or press Escape.");
    if (box === document.activeElement) box.reportValidity();
    return;
  }
  box.typing = false;
  if (box.matches(".mpb-count")) setVoters(box.closest(".mpb-row"), Number(text.replace(/\D/g, "")));
  else change(box.closest("[data-amount]").dataset.amount, text || null, () => box.typing || show(box, text));
}

const listeners = {
  click({ target }) {
    const button = target.closest("button");
    const row = target.closest("[data-project]") ?? document.getElementById(`mpb-row-${target.dataset.row}`);
    if (button?.dataset.send) {
      const { send: kind, key, value: json } = button.dataset;
      const edit = { kind, key, value: JSON.parse(json ?? "null") };
      send(edit, () => foresee(edit));
    } else if (button?.dataset.jump) document.getElementById(button.dataset.jump).focus();
    else if (button?.dataset.moreBy) setVoters(row, Number(row.dataset.votes) + Number(button.dataset.moreBy));
    else if (row && (button || target.dataset.row)) press(row);
    else if (target.readOnly) target.select();
  },
  pointerdown(event) {
    const handle = event.target.closest(".mpb-handle");
    if (!handle || event.button) return;
    handle.setPointerCapture(event.pointerId);
    const perPixel = handle.getAttribute("aria-valuemax") / handle.parentElement.clientWidth;
    board.drag = { handle, perPixel, x: event.clientX, from: Number(handle.getAttribute("aria-valuenow")) };
  },
  pointermove({ clientX }) {
    const { drag } = board;
    if (!drag || (!drag.key && Math.abs(clientX - drag.x) < SLACK_PX)) return;
    Object.assign(drag, amountAt(drag.handle, drag.from + (clientX - drag.x) * drag.perPixel));
    board.touched = true;
    drag.preview();
  },
  pointerup() {
    const { drag } = board;
    board.drag = null;
    if (drag?.key) change(drag.key, drag.text, drag.preview);
    else if (drag?.handle.closest("[data-project]")) press(drag.handle.closest("[data-project]"));
  },
  pointercancel() { // the finger went up or down, and the page scrolls instead
    board.drag = null;
    draw();
  },
  keydown(event) {
    const { target, key } = event;
    const row = target.closest("[data-project]");
    const vertical = key === "ArrowUp" || key === "ArrowDown";
    if (target.matches(".mpb-handle") && (key in STEPS || key === "Home" || key === "End")) {
      const stepped = Number(target.getAttribute("aria-valuenow")) + STEPS[key] * target.dataset.step;
      const amount = amountAt(target, { Home: 0, End: Infinity }[key] ?? stepped);
      change(amount.key, amount.text, amount.preview, PAUSE_MS);
    } else if (target.matches(".mpb-count") && vertical) {
      commit(target);
      const step = row.querySelector("[data-more-by]:last-child").dataset.moreBy;
      setVoters(row, Number(row.dataset.votes) + STEPS[key] * step, PAUSE_MS);
    } else if (target.matches(".mpb-name") && vertical) {
      row[key === "ArrowUp" ? "previousElementSibling" : "nextElementSibling"]?.querySelector(".mpb-name")?.focus();
    } else if (target.typing && key === "Enter") commit(target);
    else if (target.typing && key === "Escape") {
      target.setCustomValidity("");
      target.typing = false;
      board.touched = true;
      draw();
    } else return;
    event.preventDefault();
  },
  input({ target }) {
    if (target.matches(".mpb-typed, .mpb-count")) {
      target.typing = true;
      target.setCustomValidity("");
    } else if (target.dataset.view) {
      send({ kind: "view", key: target.dataset.view, value: target.value }, undefined, target.type === "search" ? PAUSE_MS : 0);
    }
  },
  focusout({ target }) {
    commit(target);
    flush();
  },
  submit(event) {
    event.preventDefault();
    const form = event.target;
    change(`${form.dataset.adds}:${Date.now().toString(36)}`, new FormData(form).getAll("part"));
  },
};

export default function ({ data, parentElement }) {
  if ("strip" in data) board.strip = data.strip;
  else {
    if (board.holder?.parentNode !== parentElement) {
      board.holder = parentElement.appendChild(document.createElement("div"));
      for (const [type, listener] of Object.entries(listeners)) board.holder.addEventListener(type, listener);
      Object.assign(board, { drawn: null, drag: null });
    }
    Object.assign(board, { html: data.html, applied: data.applied });
  }
  if (board.holder?.isConnected) draw();
}
