<script setup lang="ts">
import type { Grid } from "./grids";

defineProps<{ grid: Grid }>();
</script>

<template>
  <figure>
    <figcaption class="caption">{{ grid.caption }}</figcaption>
    <div class="grid" role="img" :aria-label="grid.caption">
      <span
        v-for="(cell, at) in grid.cells"
        :key="at"
        class="cell"
        :class="[cell.role, { on: cell.isUsed }]"
        >{{
          cell.label
        }}</span
      >
    </div>
    <div class="caption probed">{{ grid.finding }}</div>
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
.shifted,
.searched {
  --mark: var(--probe);
  outline: 2px solid var(--mark);
  outline-offset: 1px;
}

.shifted {
  --mark: var(--probe-shifted);
  border-radius: 50%;
}

.searched {
  outline-style: dotted;
}

.on:is(.base, .shifted) {
  background: var(--mark);
}

.probed {
  min-height: 24px;
}
</style>
