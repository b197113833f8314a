<script setup lang="ts">
import type { Chart, ChartConfiguration } from "chart.js";
import { useData } from "vitepress";
import { onBeforeUnmount, onMounted, ref, watch } from "vue";
import { drawChart } from "./charts";

const props = defineProps<{ config: ChartConfiguration; label: string; height?: number }>();
const { isDark } = useData();
const canvas = ref<HTMLCanvasElement>();
let chart: Chart | undefined;

function draw(): void {
  chart?.destroy();
  if (canvas.value) chart = drawChart(canvas.value, props.config, isDark.value);
}

onMounted(draw);
watch([() => props.config, isDark], draw);
onBeforeUnmount(() => chart?.destroy());
</script>

<template>
  <div :style="{ position: 'relative', margin: '16px 0', height: `${height ?? 300}px` }">
    <canvas ref="canvas" role="img" :aria-label="label"></canvas>
  </div>
</template>
