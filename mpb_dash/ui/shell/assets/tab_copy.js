// Keeps the election, its choices and the edits not yet confirmed in this tab's sessionStorage.
// Edits are numbered and sent again until the server confirms them, so none is lost or doubled.

// Each message restarts the server's run of the page, so a busy server could never answer at a fixed
// interval. So while the tab is connected, the wait doubles each time (exponential backoff).
const RESEND_MS = 1500;
const LONGEST_RESEND_MS = 24000;
const SWITCH_MS = 4000;

function read(name, fallback) {
  try {
    return JSON.parse(sessionStorage.getItem(name)) ?? fallback;
  } catch {
    return fallback;
  }
}

function write(name, value) {
  try {
    sessionStorage.setItem(name, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

// Make the object that holds this tab's state. It lives on `window`, so it outlasts page switches.
function start() {
  const tab = { queue: read("mpb-edits", { number: 0, edits: [] }), saved: read("mpb-election", null) };
  tab.card = read("mpb-card", null); // the token of a card that waits on the server

  // True after a refresh, until the server's new session has been given the saved election.
  tab.restoring = () => tab.saved?.code && tab.saved.session !== tab.data.session && !tab.data.restored;
  tab.resuming = () => tab.card?.token && tab.card.session !== tab.data.session && !tab.data.cardRestored;
  tab.send = (wait = RESEND_MS) => {
    const inbox = { edits: tab.queue.edits };
    if (tab.restoring()) Object.assign(inbox, { saved: tab.saved.code, choices: tab.saved.choices });
    if (tab.resuming()) inbox.card = tab.card.token;
    if (tab.noRoomFor === tab.data.revision && !tab.data.unsaved) inbox.noRoomFor = tab.noRoomFor;
    clearTimeout(tab.timer);
    if (inbox.edits.length || inbox.saved || inbox.card || "noRoomFor" in inbox) {
      if (!(Date.now() < tab.heldUntil)) tab.trigger("inbox", inbox);
      const next = document.querySelector(tab.data.connected) ? Math.min(2 * wait, LONGEST_RESEND_MS) : RESEND_MS;
      tab.timer = setTimeout(() => tab.send(next), wait);
    }
  };
  tab.push = (edit) => {
    tab.queue.edits.push({ ...edit, number: ++tab.queue.number });
    write("mpb-edits", tab.queue);
    tab.send();
  };
  // A message sent from the old page during a page switch would switch back. So wait for the new one.
  for (const type of ["pointerdown", "click"]) {
    const hold = (event) => {
      const link = event.target.closest?.(tab.data.pageLink);
      if (link && !link.closest(".st-key-here")) tab.heldUntil = Date.now() + SWITCH_MS;
    };
    document.addEventListener(type, hold, true);
  }
  window.addEventListener("beforeunload", (event) => {
    document.activeElement?.blur(); // commits a cell that is still being typed in
    if (tab.data.unsaved) event.preventDefault();
  });
  return tab;
}

// Runs on each message from the server: save its election, and drop the edits that it has applied.
export default function ({ data, setTriggerValue, parentElement }) {
  const tab = (window.mpbTab ??= start());
  const switched = tab.data?.page !== data.page;
  const moved = switched || tab.element !== parentElement || tab.data.session !== data.session;
  if (switched) tab.heldUntil = 0;
  Object.assign(tab, { data, trigger: setTriggerValue, element: parentElement });

  const { session, revision, code, choices } = data;
  const stamp = (copy) => JSON.stringify([copy?.session, copy?.revision, copy?.choices]);
  if (!tab.restoring() && (revision || code) && stamp(tab.saved) !== stamp(data)) {
    tab.saved = { session, revision, code, choices };
    if (!write("mpb-election", tab.saved)) {
      write("mpb-election", null); // an older election must not come back in its place
      tab.noRoomFor = data.revision;
    }
  }
  if (!tab.resuming()) {
    tab.card = { session, token: data.card };
    write("mpb-card", tab.card);
  }
  tab.queue.edits = tab.queue.edits.filter((edit) => edit.number > data.lastEdit);
  write("mpb-edits", tab.queue);

  const waiting = Boolean(tab.restoring() || tab.resuming());
  document.body.classList.toggle("mpb-restoring", waiting);
  document.body.classList.toggle("mpb-ready", !waiting);
  if (moved || tab.noRoomFor === data.revision) tab.send();
}
