// The standard filter's algorithm in C, on packed keys: the same hash, positions and answers, in
// batches of 256 as bloomkit works. It runs one round for each line of input.
//
// Usage: bloom MEMBERS OUTSIDERS BITS HASHES SEED SEGMENTS BYTE
//
// Each round starts with BYTE in every byte of the filter.

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { BATCH = 256 };

typedef struct {
  uint32_t h1, h2, h3, h4;
} Digest;

typedef struct {
  uint8_t *bytes;
  uint32_t *starts, *ends;
  size_t count;
} Keys;

typedef struct {
  uint32_t *words;
  // The bits are those of one segment.
  uint32_t bits, hashes, seed, segments;
} Filter;

static inline uint32_t rotl(uint32_t x, int bits) { return x << bits | x >> (32 - bits); }

static inline uint32_t word_at(const uint8_t *bytes) {
  uint32_t word;
  memcpy(&word, bytes, 4);
  return word;
}

static inline uint32_t fmix(uint32_t h) {
  h = (h ^ h >> 16) * 0x85ebca6b;
  h = (h ^ h >> 13) * 0xc2b2ae35;
  return h ^ h >> 16;
}

// MurmurHash3 x86_128. It reads the tail as whole words and masks them, so it has no branch there.
static inline Digest murmur(const uint8_t *key, uint32_t length, uint32_t seed) {
  static const uint32_t ONES[8] = {~0u, ~0u, ~0u, ~0u};
  const uint32_t c1 = 0x239b961b, c2 = 0xab0e9789, c3 = 0x38b34ae5, c4 = 0xa1e38b93;
  uint32_t h1 = seed, h2 = seed, h3 = seed, h4 = seed;
  for (const uint8_t *tail = key + (length & ~15u); key < tail; key += 16) {
    h1 = (rotl(h1 ^ rotl(word_at(key) * c1, 15) * c2, 19) + h2) * 5 + 0x561ccd1b;
    h2 = (rotl(h2 ^ rotl(word_at(key + 4) * c2, 16) * c3, 17) + h3) * 5 + 0x0bcaa747;
    h3 = (rotl(h3 ^ rotl(word_at(key + 8) * c3, 17) * c4, 15) + h4) * 5 + 0x96cd1c35;
    h4 = (rotl(h4 ^ rotl(word_at(key + 12) * c4, 18) * c1, 13) + h1) * 5 + 0x32ac3b17;
  }
  const uint8_t *mask = (const uint8_t *)ONES + 16 - (length & 15);
  h1 ^= rotl((word_at(key) & word_at(mask)) * c1, 15) * c2 ^ length;
  h2 ^= rotl((word_at(key + 4) & word_at(mask + 4)) * c2, 16) * c3 ^ length;
  h3 ^= rotl((word_at(key + 8) & word_at(mask + 8)) * c3, 17) * c4 ^ length;
  h4 ^= rotl((word_at(key + 12) & word_at(mask + 12)) * c4, 18) * c1 ^ length;
  h1 += h2 + h3 + h4;
  h2 = fmix(h2 + h1);
  h3 = fmix(h3 + h1);
  h4 = fmix(h4 + h1);
  h1 = fmix(h1) + h2 + h3 + h4;
  return (Digest){h1, h2 + h1, h3 + h1, h4 + h1};
}

// Whether any of a key's bits was clear. With `set`, they are then all set.
static inline int any_clear(Filter filter, Digest h, int set) {
  uint32_t x = h.h1, y = h.h2, clear = 0, *words = filter.words;
  if (filter.segments > 1) {
    uint64_t draw = rotl(h.h4, 15) * 0x9e3779b1;
    words += (draw * filter.segments >> 32) * (filter.bits / 32 + 1);
  }
  for (uint32_t probe = 1; probe <= filter.hashes; probe++) {
    uint32_t position = (uint64_t)x * filter.bits >> 32;
    uint32_t word = words[position >> 5], marked = word | 1u << (position & 31);
    clear |= word ^ marked;
    if (set) words[position >> 5] = marked;
    else if ((probe & 3) == 0 && clear) break;
    x = rotl(x, 15) * 0x9e3779b1 + y;
    y += h.h3;
  }
  return clear != 0;
}

// Adds or asks for every key, and counts those that had a clear bit. Gives nanoseconds a key.
static inline double run(Filter filter, Keys keys, int set, size_t *absent) {
  struct timespec start, end;
  Digest digests[BATCH];
  size_t count = 0;
  clock_gettime(CLOCK_MONOTONIC, &start);
  for (size_t from = 0; from < keys.count; from += BATCH) {
    size_t size = keys.count - from < BATCH ? keys.count - from : BATCH;
    for (size_t i = 0; i < size; i++) {
      uint32_t at = keys.starts[from + i];
      digests[i] = murmur(keys.bytes + at, keys.ends[from + i] - at, filter.seed);
    }
    for (size_t i = 0; i < size; i++) count += any_clear(filter, digests[i], set);
  }
  clock_gettime(CLOCK_MONOTONIC, &end);
  *absent = count;
  return ((end.tv_sec - start.tv_sec) * 1e9 + (end.tv_nsec - start.tv_nsec)) / keys.count;
}

static void fail(const char *message) {
  fprintf(stderr, "%s\n", message);
  exit(1);
}

static Keys read_lines(const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file || fseek(file, 0, SEEK_END)) fail("a list cannot be opened");
  size_t length = ftell(file);
  rewind(file);
  Keys keys = {calloc(length + 16, 1), malloc(4 * length), malloc(4 * length), 0};
  if (fread(keys.bytes, 1, length, file) != length) fail("a list cannot be read");
  fclose(file);
  for (uint32_t at = 0, start = 0; at < length; at++) {
    if (keys.bytes[at] != '\n') continue;
    keys.starts[keys.count] = start;
    keys.ends[keys.count++] = at;
    start = at + 1;
  }
  return keys;
}

int main(int argc, char **argv) {
  if (argc != 8) fail("usage: bloom MEMBERS OUTSIDERS BITS HASHES SEED SEGMENTS BYTE");
  Keys members = read_lines(argv[1]), outsiders = read_lines(argv[2]);
  size_t bits = atol(argv[3]), segments = atol(argv[6]);
  size_t bytes = 4 * segments * (bits / segments / 32 + 1);
  Filter filter = {malloc(bytes), bits / segments, atol(argv[4]), atol(argv[5]), segments};
  setlinebuf(stdout);
  puts("{}");
  while (getchar() != EOF) {
    size_t fresh, lost, absent;
    memset(filter.words, atoi(argv[7]), bytes);
    double add = run(filter, members, 1, &fresh);
    double hit = run(filter, members, 0, &lost);
    double miss = run(filter, outsiders, 0, &absent);
    if (lost || !fresh) fail("keys were lost");
    printf("{\"add\":%f,\"hit\":%f,\"miss\":%f,\"bytesPerKey\":%f,\"measuredRate\":%.17g}\n", add,
           hit, miss, bits / 8.0 / members.count,
           (double)(outsiders.count - absent) / outsiders.count);
  }
}
