import { geometricMean } from "@bloomkit/tools/averages";
import type { ChartConfiguration, Plugin } from "chart.js";
import { Chart } from "chart.js";
import { COLOURS, titled } from "../charts.js";
import { suites } from "./data.js";

const LINE_HEIGHT = 14;
const GAP = 12;

/** Writes each point's name beside it. Where points crowd, names move down and a line joins them. */
const names: Plugin = {
  id: "names",
  afterDatasetsDraw(chart) {
    const { ctx, chartArea } = chart;
    const points = chart.data.datasets.map(
      ({ label = "" }, i) =>
        ({ label, ...chart.getDatasetMeta(i).data[0].getProps(["x", "y"]) }) as {
          label: string;
          x: number;
          y: number;
        },
    );
    const written: { left: number; right: number; y: number }[] = [];
    ctx.save();
    ctx.font = `12px ${Chart.defaults.font.family}`;
    ctx.textBaseline = "middle";
    ctx.fillStyle = ctx.strokeStyle = String(Chart.defaults.color);
    for (const { label, x, y } of points.sort((a, b) => a.y - b.y)) {
      const { width } = ctx.measureText(label);
      const neighbours = points.filter(
        (other) => Math.abs(other.x - x) < 3 * GAP && Math.abs(other.y - y) < 3 * GAP,
      );
      const fitsRight = x + GAP + width < chartArea.right;
      const left = fitsRight
        ? Math.max(...neighbours.map((other) => other.x)) + GAP
        : x - GAP - width;
      const above = written.filter((other) => other.left < left + width && left < other.right);
      const row = Math.max(y, ...above.map((other) => other.y + LINE_HEIGHT));
      written.push({ left, right: left + width, y: row });
      ctx.fillText(label, left, row);
      if (neighbours.length === 1 && row === y) continue;
      ctx.beginPath();
      ctx.moveTo(x, y);
      ctx.lineTo(left - 2, row);
      ctx.stroke();
    }
    ctx.restore();
  },
};

const rows = suites.family.rows.filter((row) => row.path === "single" && !("lostKeys" in row));

const datasets = [...new Set(rows.map((row) => String(row.subject)))].map((label) => {
  const own = rows.filter((row) => row.subject === label);
  const times = own.flatMap((row) => [row.add, row.hit, row.miss].map(Number));
  const data = [{ x: Number(own[0].bytesPerKey), y: Math.round(geometricMean(times)) }];
  return { label, data, backgroundColor: COLOURS[0], pointRadius: 4 };
});

export const sizeAndSpeed: ChartConfiguration = {
  type: "scatter",
  data: { datasets },
  plugins: [names],
  options: {
    plugins: { legend: { display: false } },
    scales: {
      x: {
        type: "logarithmic",
        min: 0.8,
        max: 12,
        title: titled("Bytes a key at 1%"),
        afterBuildTicks: (axis) =>
          Object.assign(axis, { ticks: [1, 2, 4, 8].map((value) => ({ value })) }),
        ticks: { callback: String },
      },
      y: { beginAtZero: true, title: titled("Nanoseconds a call") },
    },
  },
};
