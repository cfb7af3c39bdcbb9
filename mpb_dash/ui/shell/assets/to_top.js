// Scrolls to the top when the card that checks a file replaces the page, and again when it closes.
export default function ({ parentElement }) {
  const toTop = () => document.querySelector(".st-key-navigation")?.scrollIntoView({ block: "end" });
  if (!parentElement.arrived) toTop();
  parentElement.arrived = true;
  return () => setTimeout(() => parentElement.isConnected || toTop());
}
