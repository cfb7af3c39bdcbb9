// Drives the Plotly chart of voters: moves its dots as soon as a rule is chosen, without waiting
// for the server, and reports the dots that are picked. Streamlit's own on_select is not used,
// as it takes clicks or drags but not both in one mode.
const MOVE_MS = 700;
const STEPS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1, PageDown: 20, PageUp: -20 };

export default function ({ data, setTriggerValue }) {
  const chosenRule = () => [...document.querySelectorAll(".st-key-dots-rule input")].findIndex((input) => input.checked);

  function listen(chart) {
    chart.removeAllListeners("plotly_click");
    chart.removeAllListeners("plotly_selected");
    chart.on("plotly_click", ({ points }) => pick(chart, points[0].pointIndex));
    chart.on("plotly_selected", (event) => {
      const dots = event?.points.filter((point) => point.curveNumber === 0).map((point) => point.pointIndex);
      if (!dots?.length) return;
      setTriggerValue("group", { rule: chosenRule(), dots });
      // The box would catch other dots after a move, and the labels would stay dimmed.
      Plotly.update(chart, { selectedpoints: null }, { selections: [] }, [1]);
    });
    chart.tabIndex = 0;
    chart.role = "application";
    chart.ariaLabel = "The voters. The arrow keys step through them, from the worst off up.";
    chart.onkeydown = (event) => {
      if (!(event.key in STEPS)) return;
      event.preventDefault();
      const { x, y } = chart.data[0];
      const order = [...x.keys()].sort((a, b) => Math.floor(y[a]) - Math.floor(y[b]) || x[a] - x[b] || y[a] - y[b]);
      const place = order.indexOf(chart.cursor) + STEPS[event.key];
      pick(chart, order[Math.max(0, Math.min(order.length - 1, place))]);
    };
    chart.listener = listen;
  }

  function pick(chart, dot) {
    chart.cursor = dot;
    setTriggerValue("voter", dot);
  }

  function mark(chart) {
    const { x, meta } = chart.data[0];
    const size = Math.max(4, Math.min(meta.size, (0.9 * chart.clientWidth) / chart.layout.xaxis.range[1]));
    const ink = getComputedStyle(chart).color;
    const marks = JSON.stringify([data, size, ink]);
    if (chart.data[0].name === marks) return;
    const style = {
      name: marks,
      selectedpoints: [data.group],
      "unselected.marker.opacity": 0.3,
      "marker.size": size,
      "marker.line.color": ink,
      "marker.line.width": [x.map((_, dot) => (data.voter.includes(dot) ? 3 : 0))],
    };
    // On a touch screen, a drag must still scroll the page.
    Plotly.update(chart, style, { dragmode: matchMedia("(pointer: coarse)").matches ? false : "select" }, [0]);
  }

  function sync() {
    const chart = document.querySelector(".st-key-dots .js-plotly-plot");
    const rule = chosenRule();
    if (!chart?.querySelector(".point") || rule < 0) return;
    if (chart.listener !== listen) listen(chart);
    if (chart.moving === rule) return;
    if (chart.data[0].meta.rule === rule && chart.moving === undefined) return mark(chart);
    const still = !chart.data[0].name || matchMedia("(prefers-reduced-motion: reduce)").matches;
    const duration = still ? 0 : MOVE_MS;
    const arrived = () => {
      if (chart.moving === rule) chart.moving = undefined;
      chart.dataset.rule = rule; // a change of attribute, so `sync` runs again
    };
    chart.moving = rule;
    Plotly.animate(chart, chart.layout.meta[rule], {
      mode: "immediate",
      frame: { duration, redraw: false },
      transition: { duration, easing: "cubic-out" },
    }).then(arrived, arrived);
  }

  // Streamlit draws and redraws the chart in its own time, and tells nobody.
  window.dotsObserver?.disconnect();
  const observer = (window.dotsObserver = new MutationObserver(sync));
  observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ["class", "data-selected", "data-rule"] });
  sync();
  return () => observer.disconnect();
}
