import { NO_ROOM, script } from "../scripts/script.js";
import { GUARD, MARKER_BYTES, ONCE } from "../scripts/segment.js";
import { BUCKET_HEAD, ENTRIES, STEPS } from "./buckets.js";

// After the three that every write takes, both scripts take a fingerprint's bytes, ttl, the packed keys, and
// a letter for each key, or none if all are to be added.

/** The clock is read before anything is written. A client's own would let one machine expire another's keys early. */
const CLOCK = `
local time = redis.pcall('TIME')
if time.err then
  failure = time.err .. ' (the command was TIME, which an expiring filter needs)'
  error(failure)
end
local step = math.floor(${STEPS} * (time[1] * 1000 + math.floor(time[2] / 1000)) / ARGV[5])`;

/** One call mends this many neighbouring buckets, so that those which no key touches soon recover too. */
const SWEPT_BUCKETS = 1024;

/**
 * A bucket that a fast clock stamped would not age until that time came, so it is stamped as written now. The
 * client's clock must agree, or a server's that is slow for a moment would age keys early. A query tries
 * this too, and goes without where it may not write.
 */
const RESTAMP = `
local latest = math.max(step, math.floor(${STEPS} * 1000 * (ARGV[3] + 1) / ARGV[5]))
local stamp, mayWrite, hasSwept = struct.pack('>I6', step), true, false
local function restamp(offset)
  mayWrite = mayWrite and type(redis.pcall('SETRANGE', key, offset, stamp)) == 'number'
  if hasSwept or not mayWrite then return end
  hasSwept = true
  local from = offset - (offset - ${MARKER_BYTES}) % (${SWEPT_BUCKETS} * bytes)
  local stretch = call('GETRANGE', from, math.min(from + ${SWEPT_BUCKETS} * bytes, ARGV[2]) - 1)
  for at = 0, #stretch - ${BUCKET_HEAD}, bytes do
    if struct.unpack('>I6', stretch, at + 1) > latest then restamp(from + at) end
  end
end`;

/** `open` gives a bucket, how many steps ago it was written, and how many of its entries are still live. */
const BUCKETS = `
local width, keys = tonumber(ARGV[4]), ARGV[6]
local bytes = ${BUCKET_HEAD} + ${ENTRIES} * width${RESTAMP}
local function open(offset)
  local bucket = call('GETRANGE', offset, offset + bytes - 1)
  if #bucket < bytes then bucket = bucket .. string.rep('\\0', bytes - #bucket) end
  if struct.unpack('>I6', bucket) > latest then
    restamp(offset)
    bucket = stamp .. bucket:sub(7)
  end
  local age = math.max(0, step - struct.unpack('>I6', bucket))
  return bucket, age, age > ${STEPS} and 0 or bucket:byte(${BUCKET_HEAD} - age)
end
local function find(bucket, live, print)
  local at = ${BUCKET_HEAD}
  repeat at = bucket:find(print, at + 1, true) until not at or (at - ${BUCKET_HEAD} - 1) % width == 0
  local index = at and (at - ${BUCKET_HEAD} - 1) / width
  return index and index < live and index
end
local function look(at)
  local first, second = struct.unpack('>I4I4', keys, at)
  local print = keys:sub(at + 8, at + 7 + width)
  local bucket, age, live = open(first)
  local index = find(bucket, live, print)
  if index then return print, first, bucket, age, live, index end
  local other, otherAge, otherLive = open(second)
  index = find(other, otherLive, print)
  if index or otherLive < live then return print, second, other, otherAge, otherLive, index end
  return print, first, bucket, age, live
end`;

export const ASK = /* @__PURE__ */ script(`${GUARD}${CLOCK}${BUCKETS}
local answers = {}
for at = 1, #keys, 16 do answers[#answers + 1] = select(6, look(at)) and 1 or 0 end
return answers`);

/** An entry that is added or renewed goes to the front. One of the present step is left as it is. */
export const CHANGE = /* @__PURE__ */ script(`${CLOCK}${ONCE}${BUCKETS}
for at = 1, #keys, 16 do
  local print, offset, bucket, age, live, index = look(at)
  local answer = index and 0 or 1
  if ARGV[7]:byte(#answers + 1) == ('c'):byte() then
    answer = 1 - answer
  elseif not index and live == ${ENTRIES} then
    answer = ${NO_ROOM}
  elseif not (index and age == 0 and index < bucket:byte(7)) then
    local counts, cut = {}, ${BUCKET_HEAD} + (index or live) * width
    for steps = 0, ${STEPS} do
      local count = steps >= age and bucket:byte(7 + steps - age) or 0
      counts[steps + 1] = index and index < count and count or count + 1
    end
    local head = struct.pack('>I6', struct.unpack('>I6', bucket) + age) .. string.char(unpack(counts))
    call('SETRANGE', offset, head .. print .. bucket:sub(${BUCKET_HEAD} + 1, cut))
  end
  answers[#answers + 1] = answer
end
return answers`);
