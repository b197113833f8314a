<script setup lang="ts">
import { isBuiltWhole, startsSmall, variantNamed } from "@bloomkit/tools/variants";
import { formatRate } from "@bloomkit/tools/wording";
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
const pasted = ref("");
const listForm = ref<HTMLFormElement>();
/** The user's list, which every new filter starts from until they empty it. */
const list = shallowRef<string[]>();
/** Whether the list came from a file or a drop, and nothing has been typed in its place since. */
let isListGiven = false;
const message = ref("");
const listMessage = ref("");
const grids = shallowRef<Grid[]>([]);
const figures = shallowRef<Record<string, string>>({});
let session: Session;

const takesCapacity = computed(
  () => startsSmall(variant.value) || !(list.value || variant.value.build),
);

function show(outcome: Outcome): void {
  message.value = outcome.message;
  grids.value = gridsOf(session, outcome.key);
  figures.value = session.figures();
}

function start(): void {
  const keys = list.value;
  const room = keys && !takesCapacity.value ? keys.length : capacity.value;
  session = new Session(variant.value, room, errorRate.value);
  show(keys ? session.addList(keys, area.value) : session.addSamples(5));
  listMessage.value = keys ? `${message.value} The list stays until you press “Empty it”.` : "";
}

function empty(): void {
  listForm.value?.reset();
  [list.value, pasted.value, listMessage.value, isListGiven] = [undefined, "", "", false];
  session = new Session(variant.value, capacity.value, errorRate.value);
  show({ message: "The filter is empty. Type a key, or add some samples." });
}

function act(action: "add" | "query" | "delete"): void {
  const typed = key.value.trim();
  if (typed) show(session[action](typed, area.value));
  else message.value = "Type a key first.";
}

function addSamples(): void {
  show(session.addSamples(5));
}

function wait(): void {
  show(session.wait());
}

function hunt(): void {
  const outcome = session.hunt();
  key.value = outcome.key ?? key.value;
  show(outcome);
}

/** A list that cannot be read leaves the last one in place. */
async function take(source: string | File | undefined, isGiven = true): Promise<void> {
  if (source === undefined) return;
  try {
    list.value = keysOf(typeof source === "string" ? source : await readList(source));
  } catch (error) {
    listMessage.value = (error as Error).message;
    return;
  }
  isListGiven = isGiven;
  start();
}

function build(): void {
  if (list.value && (isListGiven || !pasted.value.trim())) start();
  else take(pasted.value, false);
}

function edit(): void {
  isListGiven = false;
}

function drop({ dataTransfer }: DragEvent): void {
  take(dataTransfer?.files[0] ?? dataTransfer?.getData("text"));
}

function choose({ target }: Event): void {
  take((target as HTMLInputElement).files?.[0]);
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
        v-if="variant.can.includes('delete') || isBuiltWhole(variant)"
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

  <CellGrid v-for="(grid, stage) in grids" :key="stage" :grid="grid" />
  <p class="caption">{{ EXHIBITS[type].legend }}</p>

  <div class="panel">
    <div class="controls">
      <label v-if="takesCapacity" class="field">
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

  <form ref="listForm" class="panel" @submit.prevent="build" @dragover.prevent @drop.prevent="drop">
    <div class="controls">
      <label class="field"
        >Paste a list, one key a line, or drop a file here<textarea
          v-model="pasted"
          @input="edit"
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
