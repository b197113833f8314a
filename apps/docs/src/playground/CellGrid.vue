<script setup lang="ts">
import { formatCount, plural } from "@bloomkit/tools/wording";
import { computed } from "vue";
import type { Grid } from "./grids";

const props = defineProps<{ grid: Grid; title: string; numbered: boolean }>();

const caption = computed(() => {
  const { cells, total, capacity } = props.grid;
  const drawn =
    cells.length < total ? `, of which the first ${formatCount(cells.length)} are drawn` : "";
  return `${props.title} for ${plural(capacity, "key")}: ${formatCount(total)} cells${drawn}`;
});

const probed = computed(() => {
  const { probes, offset } = props.grid;
  if (!offset) return probes.length > 0 ? `This key's cells: ${probes.join(", ")}` : "";
  const pairs = probes
    .filter((at) => probes.includes(at + offset))
    .map((at) => `${at} → ${at + offset}`);
  return `This key's offset is ${offset}: ${pairs.join(", ")}`;
});
</script>

<template>
  <figure>
    <figcaption class="caption">{{ caption }}</figcaption>
    <div
      class="grid"
      role="img"
      :aria-label="`${grid.cells.filter((cell) => cell.value).length} of the cells drawn are in use`"
    >
      <span
        v-for="(cell, at) in grid.cells"
        :key="at"
        class="cell"
        :class="[cell.probe, { on: cell.value }]"
        >{{
          numbered && cell.value ? cell.value : ""
        }}</span
      >
    </div>
    <div class="caption probed">{{ probed }}</div>
  </figure>
</template>

<style scoped>
figure {
  margin: 12px 0;
}

.grid {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(clamp(12px, 2vw, 17px), 1fr));
  gap: 4px;
  margin: 6px 0;
}

.cell {
  display: grid;
  place-items: center;
  aspect-ratio: 1;
  border-radius: 3px;
  background: var(--cell-off);
  color: var(--cell-text);
  font-size: 10px;
  font-weight: 600;
  line-height: 1;
  transition: background 0.3s;
}

.on {
  background: var(--cell-on);
}

.base,
.shifted {
  --mark: var(--probe);
  outline: 2px solid var(--mark);
  outline-offset: 1px;
}

.shifted {
  --mark: var(--probe-shifted);
  border-radius: 50%;
}

.on:is(.base, .shifted) {
  background: var(--mark);
}

.probed {
  min-height: 24px;
}
</style>
