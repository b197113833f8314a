<script setup lang="ts">
import { variantSizes } from "@bloomkit/tools/sizes";
import { formatBytes } from "@bloomkit/tools/wording";
import { computed, onMounted, reactive, ref, watch } from "vue";
import Chart from "../Chart.vue";
import {
  fromQuery,
  type Inputs,
  QUANTITIES,
  type Quantity,
  rateChart,
  sizeChart,
  solve,
  toQuery,
} from "./solve";

const inputs = reactive<Inputs>({ keys: "1M", rate: "1%", memory: "2MB", find: "memory" });
const copied = ref("");

const result = computed(() => {
  try {
    const { found, code, remark } = solve(inputs);
    const sizes = variantSizes(found.capacity, found.errorRate);
    return {
      found,
      code,
      remark,
      sizes,
      rates: rateChart(found),
      bars: sizeChart(sizes, found.capacity),
    };
  } catch (error) {
    return { problem: (error as Error).message };
  }
});

function shown(name: Quantity): string {
  if (name !== inputs.find) return inputs[name];
  return result.value.found ? QUANTITIES[name].show(result.value.found) : "";
}

function type(name: Quantity, { target }: Event): void {
  inputs[name] = (target as HTMLInputElement).value;
}

/** The answer so far becomes an input. */
function findInstead(name: Quantity): void {
  inputs[inputs.find] = shown(inputs.find).replace(" bytes", "") || inputs[inputs.find];
  inputs.find = name;
}

async function copy(what: "code" | "link"): Promise<void> {
  try {
    const link = `${location.origin}${location.pathname}?${toQuery(inputs)}`;
    await navigator.clipboard.writeText(what === "link" ? link : (result.value.code ?? ""));
    copied.value = `Copied the ${what}.`;
  } catch {
    copied.value = "The browser did not allow copying.";
  }
}

onMounted(() => {
  Object.assign(inputs, fromQuery(location.search));
  watch(inputs, () => {
    copied.value = "";
    history.replaceState(history.state, "", `?${toQuery(inputs)}`);
  });
});
</script>

<template>
  <div class="panel">
    <fieldset class="controls">
      <legend>Find</legend>
      <label v-for="({ label }, name) in QUANTITIES" :key="name" class="choice">
        <input
          type="radio"
          name="find"
          :checked="inputs.find === name"
          @change="findInstead(name)"
        >{{ label }}
      </label>
    </fieldset>
    <div class="controls">
      <label v-for="({ label }, name) in QUANTITIES" :key="name" class="field">
        {{ label }}
        <input
          :value="shown(name)"
          :readonly="inputs.find === name"
          autocomplete="off"
          @input="type(name, $event)"
        >
      </label>
    </div>
    <p class="status" :class="{ problem: result.problem }" role="status">
      <template v-if="result.found">
        {{ QUANTITIES[inputs.find].label }}: <b>{{ shown(inputs.find) }}</b>, with
        {{ (result.found.bits / result.found.capacity).toFixed(2) }} bits a key and k =
        {{ result.found.hashes }}.
        {{ result.remark }}
      </template>
      <template v-else>{{ result.problem }}</template>
    </p>
  </div>

  <template v-if="result.found">
    <pre class="panel code"><code>{{ result.code }}</code></pre>
    <div class="controls">
      <button type="button" class="panel-button" @click="copy('code')">Copy the code</button>
      <button type="button" class="panel-button" @click="copy('link')">Copy a link</button>
      <span class="caption" aria-live="polite">{{ copied }}</span>
    </div>

    <h2>The rate as it fills</h2>
    <Chart
      :config="result.rates"
      label="The false-positive rate against the number of keys added"
    />

    <h2>Each variant, for the same keys and rate</h2>
    <Chart
      :config="result.bars"
      :height="400"
      label="Bytes a key for each variant, as in the table below"
    />
    <table class="results">
      <thead>
        <tr>
          <th>Variant</th>
          <th class="number">Size</th>
          <th>For</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ type: name, use, bytes } in result.sizes" :key="name">
          <td>{{ name }}</td>
          <td class="number">{{ bytes ? formatBytes(bytes) : "past the limit" }}</td>
          <td>{{ use }}</td>
        </tr>
      </tbody>
    </table>
  </template>
</template>

<style scoped>
.code {
  font-size: 14px;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
</style>
