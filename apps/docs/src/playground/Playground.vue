<script setup lang="ts">
import { startsSmall, variantNamed } from "@bloomkit/tools/variants";
import { formatBytes, formatCount, formatRate } from "@bloomkit/tools/wording";
import { computed, onMounted, ref, shallowRef } from "vue";
import CellGrid from "./CellGrid.vue";
import { AREAS, EXHIBITS } from "./exhibits";
import { type Grid, gridsOf } from "./grids";
import { download, keysOf, readList } from "./lists";
import { type Outcome, Session, WAIT_SECONDS } from "./session";

const CAPACITIES = [5, 20, 50, 100];
const RATES = [0.2, 0.1, 0.01, 0.001];

const VARIANTS = Object.keys(EXHIBITS);
const type = ref(VARIANTS[0]);
const variant = computed(() => variantNamed(type.value));
const capacity = ref(20);
const errorRate = ref(0.1);
const key = ref("");
const area = ref(1);
const list = ref("");
const message = ref("");
const listMessage = ref("");
const grids = shallowRef<Grid[]>([]);
const figures = shallowRef<Record<string, string>>({});
let session: Session;

function show(outcome: Outcome): void {
  const { filter, members } = session;
  message.value = outcome.message;
  grids.value = gridsOf(session, outcome.key);
  figures.value = {
    Keys: formatCount(members.size),
    Size: formatBytes(filter.byteLength),
    "Promised rate": formatRate(filter.errorRate),
    "Rate in theory": formatRate(filter.currentErrorRate()),
    "Measured rate": formatRate(session.measure()),
  };
}

function empty(): void {
  session = new Session(variant.value, capacity.value, errorRate.value);
  listMessage.value = "";
  show({ message: "The filter is empty. Type a key, or add some samples." });
}

function start(): void {
  empty();
  addSamples();
}

/** Some filters can refuse a key. */
function attempt(action: () => Outcome): void {
  try {
    show(action());
  } catch (error) {
    show({ message: `The filter refused a key: ${(error as Error).message}.` });
  }
}

function act(action: "add" | "query" | "delete"): void {
  const typed = key.value.trim();
  if (typed) attempt(() => session[action](typed, area.value));
  else message.value = "Type a key first.";
}

function addSamples(): void {
  attempt(() => session.addSamples(5));
}

function wait(): void {
  show(session.wait());
}

function titleOf(stage: number): string {
  if (startsSmall(variant.value)) return `Stage ${stage + 1}`;
  return stage > 0 ? "Overflow" : "Sized";
}

function hunt(): void {
  const outcome = session.hunt();
  key.value = outcome.key ?? key.value;
  show(outcome);
}

async function build(source: string | File | undefined): Promise<void> {
  if (source === undefined) return;
  try {
    const keys = keysOf(typeof source === "string" ? source : await readList(source));
    session = new Session(
      variant.value,
      startsSmall(variant.value) ? capacity.value : keys.length,
      errorRate.value,
    );
    show(session.addAll(keys, area.value));
    listMessage.value = message.value;
  } catch (error) {
    listMessage.value = (error as Error).message;
  }
}

function drop({ dataTransfer }: DragEvent): void {
  build(dataTransfer?.files[0] ?? dataTransfer?.getData("text"));
}

function choose({ target }: Event): void {
  build((target as HTMLInputElement).files?.[0]);
}

function save(): void {
  download(session.filter.toBytes(), `${type.value}.bloom`);
}

onMounted(start);
</script>

<template>
  <div class="panel">
    <fieldset class="controls variants">
      <legend>Variant</legend>
      <label v-for="name in VARIANTS" :key="name" class="choice">
        <input v-model="type" type="radio" name="variant" :value="name" @change="start">{{ name }}
      </label>
    </fieldset>
    <form class="controls" @submit.prevent="act('add')">
      <label class="field" style="flex-basis: 120px;"
        >Key<input
          v-model="key"
          autocomplete="off"
          autocapitalize="off"
          placeholder="example.com"
        ></label
      >
      <label v-if="variant.options.includes('areas')" class="field">
        Area
        <select v-model="area">
          <option v-for="number in AREAS" :key="number" :value="number">{{ number }}</option>
        </select>
      </label>
      <button type="submit" class="panel-button primary">Add</button>
      <button type="button" class="panel-button" @click="act('query')">Query</button>
      <button
        v-if="variant.can.includes('delete')"
        type="button"
        class="panel-button"
        @click="act('delete')"
      >
        Delete
      </button>
    </form>
    <div class="controls">
      <button type="button" class="panel-button" @click="addSamples">Add 5 samples</button>
      <button
        v-if="variant.can.includes('expire')"
        type="button"
        class="panel-button"
        @click="wait"
      >
        Wait {{ WAIT_SECONDS }} seconds
      </button>
      <button type="button" class="panel-button" @click="hunt">Hunt a false positive</button>
      <button type="button" class="panel-button" @click="empty">Empty it</button>
    </div>
    <p class="status" role="status">{{ message }}</p>
  </div>

  <CellGrid
    v-for="(grid, stage) in grids"
    :key="stage"
    :grid="grid"
    :title="titleOf(stage)"
    :numbered="EXHIBITS[type].numbered ?? false"
  />
  <p class="caption">{{ EXHIBITS[type].legend }}</p>

  <div class="panel">
    <div class="controls">
      <label v-if="!variant.build" class="field">
        {{ startsSmall(variant) ? "Initial capacity" : "Capacity" }}
        <select v-model="capacity" @change="start">
          <option v-for="keys in CAPACITIES" :key="keys" :value="keys">{{ keys }} keys</option>
        </select>
      </label>
      <label class="field">
        Error rate
        <select v-model="errorRate" @change="start">
          <option v-for="rate in RATES" :key="rate" :value="rate">{{ formatRate(rate) }}</option>
        </select>
      </label>
    </div>
  </div>

  <dl class="figures">
    <div v-for="(value, name) in figures" :key="name">
      <dt>{{ name }}</dt>
      <dd>{{ value }}</dd>
    </div>
  </dl>

  <form class="panel" @submit.prevent="build(list)" @dragover.prevent @drop.prevent="drop">
    <div class="controls">
      <label class="field"
        >Paste a list, one key a line, or drop a file here<textarea
          v-model="list"
          rows="4"
        ></textarea></label
      >
    </div>
    <div class="controls">
      <label class="field">Or choose a file<input type="file" @change="choose"></label>
    </div>
    <div class="controls">
      <button type="submit" class="panel-button primary">Build from the list</button>
      <button type="button" class="panel-button" @click="save">Download the filter</button>
    </div>
    <div class="caption" aria-live="polite" style="margin-top: 8px;">{{ listMessage }}</div>
  </form>
</template>

<style scoped>
/* One row that scrolls, so that a phone's first screen reaches the cells. */
@media (max-width: 640px) {
  .variants {
    position: relative;
    flex-wrap: nowrap;
    overflow-x: auto;
  }
}
</style>
