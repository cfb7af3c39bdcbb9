// Shows HTML made by the server's templates, and reports which of its buttons was pressed.
export default function ({ data, parentElement, setTriggerValue }) {
  const holder = parentElement.querySelector("div") ?? parentElement.appendChild(document.createElement("div"));
  if (holder.shown !== data.html) {
    // Keep the scroll position and the keyboard focus across the redraw.
    const focused = holder.contains(document.activeElement) && document.activeElement.value;
    const scrolled = holder.firstElementChild?.scrollTop ?? 0;
    holder.innerHTML = holder.shown = data.html;
    holder.firstElementChild.scrollTop = scrolled;
    [...holder.querySelectorAll("button")].find((button) => button.value === focused)?.focus({ preventScroll: true });
  }
  holder.onclick = (event) => {
    const button = event.target.closest("button");
    if (button) setTriggerValue("chosen", button.value);
  };
}
