// Shows HTML made by the server's templates, and reports which of its buttons was pressed.
export default function ({ data, parentElement, setTriggerValue }) {
  const holder = parentElement.querySelector("div") ?? parentElement.appendChild(document.createElement("div"));
  if (holder.shown !== data.html) holder.innerHTML = holder.shown = data.html;
  holder.onclick = (event) => {
    const button = event.target.closest("button");
    if (button) setTriggerValue("chosen", button.value);
  };
}
