<script setup lang="ts">
import { computed } from "vue";
import { type Row, spelled } from "./data";

const props = defineProps<{ rows: Row[] }>();
const columns = computed(() => [...new Set(props.rows.flatMap(Object.keys))]);
const isNumber = (column: string): boolean =>
  props.rows.some((row) => typeof row[column] === "number");

function shown(value: Row[string]): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "number" && value >= 1000
    ? value.toLocaleString("en")
    : String(value ?? "");
}
</script>

<template>
  <table class="results">
    <thead>
      <tr>
        <th v-for="column in columns" :key="column" :class="{ number: isNumber(column) }">
          {{ spelled(column) }}
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, i) in rows" :key="i">
        <td
          v-for="column in columns"
          :key="column"
          :class="{ number: isNumber(column), problem: row[column] === false }"
        >
          {{ shown(row[column]) }}
        </td>
      </tr>
    </tbody>
  </table>
</template>
