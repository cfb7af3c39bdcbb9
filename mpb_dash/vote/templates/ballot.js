// Two conveniences. The ballot works without them.
const language = document.documentElement.lang;
const total = document.getElementById("total");

// Keep the running cost up to date.
if (total) {
  total.closest("form").addEventListener("change", () => {
    let cost = 0;
    for (const box of document.querySelectorAll("input:checked")) cost += Number(box.dataset.cost);
    total.querySelector("b").textContent = cost.toLocaleString(language);
    total.classList.toggle("over", Number(cost.toPrecision(15)) > Number(total.dataset.most));
  });
}

// Load the page again when the vote closes, the result is shown, or another round opens.
setInterval(async () => {
  const reply = document.hidden ? null : await fetch("/stage").catch(() => null);
  if (reply?.ok && (await reply.text()) !== document.body.dataset.stage) location.replace(`/?lang=${language}`);
}, 2500);
