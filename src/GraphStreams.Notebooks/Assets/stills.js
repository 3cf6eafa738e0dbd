// Draws each figure in #figures, and leaves only their pixels in the page, for the tool to read from its HTML.
(async function () {
  "use strict";
  const width = 720;

  async function pixels(figure) {
    const plot = document.body.appendChild(document.createElement("div"));
    await window.graphStreamsRuntime.draw(plot, figure.data, figure.layout, width);
    const height = Math.round(figure.layout.height);
    const image = new Image();
    const address = await Plotly.toImage(plot, { format: "svg", width, height });
    await new Promise((onload, onerror) => Object.assign(image, { onload, onerror, src: address }));
    Plotly.purge(plot);

    const canvas = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
    canvas.fillStyle = "#fff";
    canvas.fillRect(0, 0, width, height);
    canvas.drawImage(image, 0, 0);
    const rows = Array.from({ length: height }, (_, y) => canvas.getImageData(0, y, width, 1).data);
    return btoa(rows.map((row) => String.fromCharCode.apply(null, row)).join(""));
  }

  const results = [];
  try {
    for (const figure of JSON.parse(document.getElementById("figures").textContent)) {
      const result = document.createElement("template");
      Object.assign(result.dataset, { width, pixels: await pixels(figure) });
      results.push(result);
    }
  } catch (error) {
    document.body.dataset.failure = error;
  }
  document.body.replaceChildren(...results);
})();
