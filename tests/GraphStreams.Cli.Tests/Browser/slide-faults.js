// Opens every slide of a deck in turn, and lists what is wrong with each. It shares no code with the deck's layout.
async floor => {
  const faults = [];
  const quote = node => `"${node.textContent.trim().slice(0, 40)}"`;
  const isInside = (inner, outer) => inner.width === 0 || (inner.left >= outer.left - 1 && inner.top >= outer.top - 1
    && inner.right <= outer.right + 1 && inner.bottom <= outer.bottom + 1);
  const isDrawn = chart => "drawn" in chart.dataset
    && chart.querySelector("svg.main-svg :is(.trace, .hm, .contour) :is(path, text, image)");

  function* faultsOf(frame) {
    for (const chart of frame.querySelectorAll(".gs-chart")) {
      const picture = chart.querySelector("svg.main-svg")?.getBoundingClientRect();
      if (!isDrawn(chart)) yield "undrawn chart";
      else if (!isInside(picture, chart.querySelector(".gs-plot").getBoundingClientRect())) yield "chart overflow";
    }

    // KaTeX marks a formula that it cannot parse, but only colours a command that it does not know.
    for (const formula of frame.querySelectorAll(".math:not(:has(.katex)), .math:has([mathcolor='#cc0000'])")) {
      yield `untypeset maths ${quote(formula)}`;
    }

    // The insides of a formula or a chart are its own affair, but for the size of a chart's text.
    const screen = new DOMRect(0, 0, innerWidth, innerHeight);
    for (const element of frame.querySelectorAll(":not(.katex *, .gs-plot *, script), .katex .base, svg text")) {
      if (!element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) continue;
      const style = getComputedStyle(element);
      const text = [...element.childNodes].filter(node => node instanceof Text).map(node => node.data).join("").trim();
      const inSvg = element instanceof SVGGraphicsElement;
      const scale = inSvg
        ? Math.hypot(element.getScreenCTM().a, element.getScreenCTM().b)
        : element.closest("div").getBoundingClientRect().width / element.closest("div").offsetWidth;
      if (text && parseFloat(style.fontSize) * scale < floor - 0.1) yield `small text ${quote(element)}`;
      if (element.matches("p, li") && /\$|\\[a-z]/.test(text)) yield `untypeset maths ${quote(element)}`;
      if (inSvg && element.closest(".gs-plot")) continue;

      const spills = element.scrollHeight > element.clientHeight + 1 || element.scrollWidth > element.clientWidth + 1;
      const mustHoldAll = element.matches(".body, .column") || (style.overflow !== "visible" && !inSvg);
      if (!isInside(element.getBoundingClientRect(), screen) || (spills && mustHoldAll)) {
        yield `overflow ${quote(element)}`;
      }
    }
  }

  for (const slide of Reveal.getSlidesElement().querySelectorAll("section:has(> .frame)")) {
    const { h, v } = Reveal.getIndices(slide);
    Reveal.slide(h, v ?? 0, slide.querySelectorAll(".fragment").length);
    const charts = [...slide.querySelectorAll(".gs-chart")];
    const deadline = performance.now() + 30_000;
    while (!charts.every(chart => "drawn" in chart.dataset) && performance.now() < deadline) {
      await new Promise(resolve => setTimeout(resolve, 10));
    }

    const found = slide.checkVisibility({ opacityProperty: true }) ? faultsOf(slide.firstElementChild) : ["not shown"];
    faults.push(...[...new Set(found)].map(fault => `#/${slide.id} (cells ${slide.dataset.cells}): ${fault}`));
  }
  return faults;
}
