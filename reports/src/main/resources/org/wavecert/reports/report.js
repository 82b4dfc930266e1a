// Typesets the formulas and draws the plots of a report.
"use strict";

// uPlot reads this as it loads. At twice the resolution a plot stays sharp on paper.
window.devicePixelRatio = Math.max(2, window.devicePixelRatio);

const FONT = "12px system-ui, sans-serif";

function typeset(element) {
  const source = element.textContent;
  const style = element.classList.contains("display") ? "\\displaystyle " : "";
  try {
    // Braces keep a short formula on one line.
    const short = element.closest("p") && source.length < 60;
    katex.render(style + (short ? `{${source}}` : source), element, { strict: "ignore", maxExpand: 1e6 });
  } catch (error) {
    element.textContent = source;
    element.classList.add("untypeset");
  }
}

function tick(value) {
  const x = Number(value.toPrecision(10));
  const plain = x === 0 || (Math.abs(x) >= 1e-3 && Math.abs(x) < 1e6);
  return (plain ? String(x) : x.toExponential().replace("+", "")).replace(/-/g, "−");
}

function powerOfTen(exponent) {
  const raised = (c) => (c === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c]);
  return "10" + String(exponent).replace(/./g, raised);
}

// The range of an axis, and a power of ten that brings it within the sizes that uPlot handles.
function axis(values, padding) {
  let low = Infinity;
  let high = -Infinity;
  for (const value of values) {
    if (Number.isFinite(value)) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
  }
  if (low > high) [low, high] = [0, 1];
  const size = Math.max(Math.abs(low), Math.abs(high), 1e-300);
  const unit = 10 ** Math.floor(Math.log10(size));
  [low, high] = [low / unit, high / unit];
  const margin = high - low > 1e-6 ? padding * (high - low) : 0.5;
  return { unit, range: [low - margin, high + margin] };
}

function drawRule(chart, rule, place, index) {
  const { ctx, bbox } = chart;
  const scale = window.devicePixelRatio;
  const at = chart.valToPos(place, rule.vertical ? "x" : "y", true);
  const [from, extent] = rule.vertical ? [bbox.left, bbox.width] : [bbox.top, bbox.height];
  if (!(at >= from - 1 && at <= from + extent + 1)) return;
  ctx.save();
  ctx.strokeStyle = ctx.fillStyle = rule.alarm ? "#b3261e" : "#555";
  ctx.lineWidth = (rule.alarm ? 2 : 1) * scale;
  ctx.setLineDash(rule.vertical && !rule.alarm ? [3 * scale, 3 * scale] : []);
  ctx.beginPath();
  ctx.moveTo(rule.vertical ? at : bbox.left, rule.vertical ? bbox.top : at);
  ctx.lineTo(rule.vertical ? at : bbox.left + bbox.width, rule.vertical ? bbox.top + bbox.height : at);
  ctx.stroke();
  ctx.font = FONT.replace("12", 12 * scale);
  ctx.textBaseline = "bottom";
  const label = (rule.alarm ? "✗ " : "") + rule.label;
  const leftward = rule.vertical && at > bbox.left + 0.6 * bbox.width;
  ctx.textAlign = leftward ? "right" : "left";
  const x = (rule.vertical ? at : bbox.left) + (leftward ? -5 : 5) * scale;
  ctx.fillText(label, x, rule.vertical ? bbox.top + (16 + 14 * (index % 2)) * scale : at - 2 * scale);
  ctx.restore();
}

function draw(element) {
  const plot = JSON.parse(element.dataset.plot);
  const height = (y) => (y === null || !plot.log ? y : y > 0 ? Math.log10(y) : null);
  const rules = Array.from(element.querySelectorAll("i"), (rule) => {
    const vertical = rule.dataset.vertical === "true";
    const at = Number(rule.dataset.at);
    return { vertical, at: vertical ? at : height(at), alarm: rule.dataset.alarm === "true", label: rule.textContent };
  });
  const levels = rules.filter((rule) => !rule.vertical).map((rule) => rule.at);
  const heights = plot.curves.flatMap((curve) => curve.y.concat(curve.top)).map(height).concat(levels);
  const x = axis(plot.curves.flatMap((curve) => curve.x), 0);
  const y = plot.range.length ? axis(plot.range.map(height), 0) : axis(heights, 0.06);
  if (plot.log) {
    y.range = [Math.floor(y.range[0] * y.unit), Math.ceil(y.range[1] * y.unit)];
    y.unit = 1;
  }

  const tables = [];
  const series = [{}];
  const bands = [];
  const scaled = (value) => (height(value) === null ? null : height(value) / y.unit);
  for (const curve of plot.curves) {
    const band = curve.top.length > 0;
    for (const values of band ? [curve.top, curve.y] : [curve.y]) {
      tables.push([curve.x.map((value) => value / x.unit), values.map(scaled)]);
      series.push({
        stroke: curve.colour,
        width: band ? 1 : 1.8,
        dash: curve.points ? [] : curve.dash.map((length) => length * window.devicePixelRatio),
        points: { show: curve.points, size: 5, fill: curve.colour },
        ...(curve.points ? { paths: () => null } : {}),
      });
    }
    if (band) bands.push({ series: [series.length - 2, series.length - 1], fill: curve.colour + "33" });
  }

  const style = { font: FONT, stroke: "#444", grid: { stroke: "#ebebeb", width: 1 }, ticks: { size: 4 } };
  const half = element.parentElement.classList.contains("half");
  const vertical = plot.log
    ? { incrs: [1, 2, 5, 10, 20, 50, 100], values: (_, ticks) => ticks.map(powerOfTen) }
    : { values: (_, ticks) => ticks.map((value) => tick(value * y.unit)) };
  const options = {
    width: half ? 380 : 780,
    height: half ? 210 : 320,
    padding: [8, 16, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false, range: () => x.range }, y: { range: () => y.range } },
    axes: [
      { ...style, size: 26, space: 60, values: (_, ticks) => ticks.map((value) => tick(value * x.unit)) },
      { ...style, size: 62, ...vertical },
    ],
    series,
    bands,
    hooks: {
      draw: [(chart) => rules.forEach((rule, k) => drawRule(chart, rule, rule.at / (rule.vertical ? x : y).unit, k))],
    },
  };
  if (tables.length) new uPlot(options, uPlot.join(tables), element);
}

function offerCopy(listing) {
  const button = document.createElement("button");
  button.textContent = "Copy";
  button.addEventListener("click", () => {
    getSelection().selectAllChildren(listing);
    navigator.clipboard?.writeText(listing.textContent).then(() => (button.textContent = "Copied"), () => {});
  });
  listing.before(button);
}

document.addEventListener("DOMContentLoaded", () => {
  document.querySelectorAll(".tex").forEach(typeset);
  document.querySelectorAll(".plot").forEach(draw);
  document.querySelectorAll("details > pre").forEach(offerCopy);
  document.getElementById(decodeURIComponent(location.hash.slice(1)))?.scrollIntoView();
  document.documentElement.dataset.ready = "true";
});
