// Draws every .gs-chart in the page, now and as a notebook adds more.
(function () {
  "use strict";
  if (window.graphStreamsRuntime) return;
  window.graphStreamsRuntime = { draw };

  const started = new WeakSet();
  const touchScreen = window.matchMedia("(pointer: coarse)").matches;
  const config = {
    displaylogo: false,
    typesetMath: false,
    displayModeBar: touchScreen ? false : "hover",
    modeBarButtonsToRemove: ["select2d", "lasso2d", "autoScale2d", "zoomIn2d", "zoomOut2d"],
  };

  function fit(layout, width) {
    layout.width = width;
    layout.height = layout.height || 420;
    // A drawing keeps its proportions, so on a narrow screen it needs less height.
    if (layout.meta && layout.meta.aspect) {
      layout.height = Math.min(layout.height, Math.round(width * layout.meta.aspect) + 110);
    }
    // Dragging a finger over a chart should scroll the page.
    if (touchScreen) layout.dragmode = false;
    return layout;
  }

  // Plotly labels every digit of a short logarithmic axis; 1, 2 and 5 are enough.
  function thinLogTicks(plot) {
    const update = {};
    for (const name of ["xaxis", "yaxis"]) {
      const axis = plot._fullLayout[name];
      if (axis && axis.dtick === "D1") update[name + ".dtick"] = "D2";
    }
    // Thinning one axis moves the margins, which can crowd the other.
    return Object.keys(update).length ? Plotly.relayout(plot, update).then(thinLogTicks) : null;
  }

  async function draw(plot, traces, layout, width) {
    await Plotly.react(plot, traces, fit(layout, width), config);
    await thinLogTicks(plot);
  }

  function start(chart) {
    const data = chart.querySelector('script[type="application/json"]');
    if (!data || started.has(chart)) return;
    started.add(chart);

    const { frames, parts } = JSON.parse(data.textContent);
    const plot = chart.querySelector(".gs-plot");
    const caption = chart.querySelector(".gs-caption");
    const slider = chart.querySelector('input[type="range"]');
    const part = (index) => structuredClone(parts[index]); // Plotly writes into what it is given.
    let width = 0;
    plot.textContent = "";

    async function show() {
      const index = slider ? Number(slider.value) : 0;
      const frame = frames[index];
      caption.textContent = frame.caption;
      if (slider) chart.querySelector("output").textContent = `${index + 1} / ${frames.length}`;
      await draw(plot, frame.traces.map(part), part(frame.layout), width);
      chart.dataset.drawn = index;
    }

    // This also makes the first drawing, once the chart is in the page and has a width.
    new ResizeObserver(() => {
      if (chart.clientWidth > 0 && chart.clientWidth !== width) {
        width = chart.clientWidth;
        setTimeout(show);
      }
    }).observe(chart);

    if (!slider) return;
    slider.addEventListener("input", show);
    // Otherwise Jupyter takes the arrow keys to move between cells.
    slider.addEventListener("keydown", (event) => event.stopPropagation());
    for (const button of chart.querySelectorAll("button[data-step]")) {
      button.addEventListener("click", () => {
        slider.value = Number(slider.value) + Number(button.dataset.step);
        show();
      });
    }
  }

  function watch() {
    const charts = document.getElementsByClassName("gs-chart");
    const startAll = () => Array.from(charts).forEach(start);
    new MutationObserver(startAll).observe(document.body, { childList: true, subtree: true });
    startAll();
  }

  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", watch);
  else watch();
})();
