import { Chart, type ChartConfiguration } from "chart.js/auto";

/** Distinct to colour-blind readers, and visible on both backgrounds. */
export const COLOURS = ["#4f6bed", "#e8830c", "#13a07a", "#c75fa6", "#56b4e9", "#8a8f9c"];

export function drawChart(
  canvas: HTMLCanvasElement,
  config: ChartConfiguration,
  dark: boolean,
): Chart {
  Chart.defaults.color = dark ? "#c4c4cc" : "#484850";
  Chart.defaults.borderColor = dark ? "#ffffff1f" : "#0000001a";
  Chart.defaults.font.family = getComputedStyle(canvas).fontFamily;
  Chart.defaults.plugins.legend.labels.boxWidth = 12;
  return new Chart(canvas, {
    ...config,
    options: { animation: false, maintainAspectRatio: false, ...config.options },
  });
}

export function titled(text: string): { display: true; text: string } {
  return { display: true, text };
}

/** Horizontal bars, which leave room for long names on a phone. */
export function barChart(
  labels: string[],
  series: Record<string, number[]>,
  unit: string,
): ChartConfiguration {
  const datasets = Object.entries(series).map(([label, data], i) => ({
    label,
    data,
    backgroundColor: COLOURS[i],
  }));
  return {
    type: "bar",
    data: {
      labels: labels.map((label) => (label.length > 18 ? label.split(/(?<=,) /) : label)),
      datasets,
    },
    options: {
      indexAxis: "y",
      plugins: { legend: { display: datasets.length > 1 } },
      scales: {
        x: { title: titled(unit) },
        y: { grid: { display: false }, ticks: { autoSkip: false } },
      },
    },
  };
}
