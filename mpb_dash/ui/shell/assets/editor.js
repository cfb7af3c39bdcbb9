// Draws the editing grids. Cells are updated in place, except one that is being typed in, so the
// server's replies never disturb typing. Edits go to the server through tab_copy.js.

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// Make `parent` hold one child for each item, keeping the children that are already there.
function sync(parent, items, make, update) {
  const wanted = new Set(items.map((item) => item.key));
  [...parent.children].filter((child) => !wanted.has(child.key)).forEach((child) => child.remove());
  const existing = new Map([...parent.children].map((child) => [child.key, child]));
  items.forEach((item, index) => {
    const child = existing.get(item.key) ?? Object.assign(make(item), { key: item.key });
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
    update(child, item);
  });
}

const CONTROLS = {
  button: ["button", { type: "button" }],
  tick: ["input", { type: "checkbox" }],
  text: ["input", { type: "text", autocomplete: "off" }],
  name: ["textarea", { spellcheck: false }], // a city's project names need several lines
};
const LETTERS_A_LINE = 32; // for browsers that cannot fit a text area to its text

// Make the input or button for one cell. It queues an edit when it is changed or pressed.
function control(item) {
  if (item.type === "label") return element("span");
  const made = element(...CONTROLS[item.type]);
  const send = () => {
    made.typing = false;
    const value = item.type === "tick" ? made.checked : made.value;
    made.sent = window.mpbTab.queue.number + 1;
    window.mpbTab.push({ ...made.edit, value });
  };
  made.addEventListener(item.type === "button" ? "click" : "change", send);
  made.addEventListener("input", () => (made.typing = true));
  made.addEventListener("blur", () => (made.typing = false));
  made.addEventListener("keydown", moveByKey);
  return made;
}

// Enter and the arrow keys move through the grid, as in a spreadsheet.
function moveByKey(event) {
  const cell = event.target.closest("td");
  const isTick = event.target.type === "checkbox";
  if (event.key === "Enter" && event.isComposing) return;
  if (event.key === "Enter" && event.target.tagName === "TEXTAREA") {
    event.preventDefault();
    event.target.blur(); // which commits it, also in the last row
    event.target.focus();
  }
  const down = { ArrowDown: 1, ArrowUp: -1, Enter: event.target.tagName === "BUTTON" ? 0 : 1 }[event.key];
  const right = isTick && { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  if (!cell || !(down || right)) return;
  const row = cell.closest("tbody").rows[cell.parentElement.sectionRowIndex + (down || 0)];
  const next = row?.cells[cell.cellIndex + (right || 0)]?.querySelector("input, textarea, button");
  if (next) {
    event.preventDefault();
    next.focus();
    next.select?.();
  }
}

// Return a function that makes a cell: a `tag` with the control, and a place for its error message.
function cellMaker(tag) {
  return (item) => {
    const parts = [control(item), element("small", { role: "alert" })];
    if (tag === "label") parts.unshift(element("span", { textContent: item.label }));
    return element(tag, { className: `mpb-${item.style ?? item.type}` }, ...parts);
  };
}

// Show the server's value in a cell, or the refused text and the reason for refusing it.
function fill(cell, item, data) {
  const message = cell.lastChild;
  const field = message.previousSibling;
  const edit = item.edit && { pool: data.pool ?? undefined, ...item.edit };
  const name = edit && [edit.kind, edit.key, edit.project, edit.column, edit.pool].join(" ");
  const [typed, problem] = data.refused[name] ?? [item.value, ""];
  message.textContent = problem;
  field.edit = { ...edit, cell: name, space: data.space };
  field.title = item.label ?? item.value;
  if (item.label) field.ariaLabel = item.label;
  if (item.type === "name") field.rows = Math.ceil(typed.length / LETTERS_A_LINE) || 1;
  if (item.type === "label" || item.type === "button") {
    field.textContent = item.value;
    return;
  }
  field.ariaInvalid = String(Boolean(problem));
  if (field.typing || field.sent > data.lastEdit) return; // the server's value is out of date
  if (item.type === "tick") field.checked = item.value;
  else if (field.value !== typed) field.value = typed;
}

export default function ({ data, parentElement }) {
  if (!parentElement.querySelector(".mpb-editor")) {
    const table = element("table", {}, element("thead", {}, element("tr")), element("tbody"));
    const parts = ["fields", "grid", "actions"].map((name) => element("div", { className: `mpb-${name}` }));
    parts[1].append(table);
    parentElement.append(element("div", { className: "mpb-editor" }, ...parts));
  }
  const [fields, grid, actions] = parentElement.querySelector(".mpb-editor").children;
  const update = (cell, item) => fill(cell, item, data);
  const known = new Set([...grid.querySelector("tbody").children].map((row) => row.key));

  sync(fields, data.fields, cellMaker("label"), update);
  sync(grid.querySelector("thead tr"), data.header, cellMaker("th"), update);
  sync(grid.querySelector("tbody"), data.rows, () => element("tr"), (row, item) =>
    sync(row, item.cells, cellMaker("td"), update),
  );
  sync(actions, data.actions, cellMaker("div"), update);
  grid.hidden = !data.rows.length;

  // After "Add", go straight to the new row's name.
  const last = grid.querySelector("tbody").lastChild;
  if (actions.contains(document.activeElement) && last && !known.has(last.key)) {
    const name = last.querySelector("input, textarea");
    name.focus();
    name.select();
  }
}
