<script setup lang="ts">
import { computed } from "vue";
import Chart from "../Chart.vue";
import { type Row, rateChart, speedChart } from "./data";
import ResultTable from "./ResultTable.vue";

/** A suite's or an experiment's rows: as a chart of speeds, a chart of labelled rates, or a table. */
const props = defineProps<{
  of: { title: string; rows: Row[] };
  speeds?: boolean;
  rates?: (row: Row) => string;
}>();

const chart = computed(() => {
  if (props.of.rows.length === 0) return undefined;
  if (props.rates) return rateChart(props.of.rows, props.rates);
  return props.speeds ? speedChart(props.of.rows) : undefined;
});
const height = computed(
  () => 90 + (props.speeds ? 42 : 34) * (chart.value?.data.labels?.length ?? 0),
);
</script>

<template>
  <div class="caption" style="margin-top: 16px;">{{ of.title }}</div>
  <template v-if="chart">
    <Chart :config="chart" :height="height" :label="of.title" />
    <details class="details custom-block">
      <summary>All the figures{{ speeds ? ", with times in nanoseconds a key" : "" }}</summary>
      <ResultTable :rows="of.rows" />
    </details>
  </template>
  <ResultTable v-else :rows="of.rows" />
</template>
