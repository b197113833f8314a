// Lua for the keys of segments. apps/docs/format.md describes what is stored.
//
// Scripts are sent whole with EVAL. That costs little beside a batch, and unlike EVALSHA it cannot
// fail, or be reordered by a retry, when the script cache is flushed.

/** Replies that are no answer. */
export const LOST = -1;
export const REPEATED = -2;

/** A segment's string starts with its generation's identifier, which no add ever writes. */
export const MARKER_BYTES = 8;

/** A missing key reads as zeros, and a write would recreate it. So each script looks first. */
const guard = (marker: string): string => `
local key = KEYS[1]
if redis.call('GETRANGE', key, 0, 7) ~= ${marker} then return ${LOST} end`;

/**
 * Receipts follow the cells, in the same string so that they move, expire and vanish with them.
 * They come in pages of 64 rows of 8; a receipt is a lane's id, its last write's number and the time.
 * One that is ten minutes old may be reused, as its client has voided its ticket by then.
 */
const ONCE = `
local ticket = table.remove(ARGV, 1)
${guard("ARGV[1]")}
local lane, number = struct.unpack('>c8I6', ticket)
if number == 0 then return ${REPEATED} end
local now = tonumber(redis.call('TIME')[1])
local size, row, place = redis.call('STRLEN', key), ARGV[2] + 144 * (lane:byte() % 64)
local known = false
while row < size and not known do
  local receipts = redis.call('GETRANGE', key, row, row + 143) .. string.rep('\\0', 144)
  for at = 0, 126, 18 do
    local id, last, time = struct.unpack('>c8I6I4', receipts, at + 1)
    if id == lane then
      if last >= number then return ${REPEATED} end
      place, known = row + at, true
      break
    end
    if not place and time < now - 600 then place = row + at end
  end
  row = row + 9216
end
redis.call('SETRANGE', key, place or row, ticket .. struct.pack('>I4', now))`;

// The probing scripts take the marker, where the receipts start, a cell's BITFIELD type, the number
// of hashes, and the probes' bit offsets as one list. They answer with a number for each key.

const READ_CELLS = `
local kind, k, args, n = ARGV[3], tonumber(ARGV[4]), {}, 0
for offset in ARGV[5]:gmatch('%d+') do
  args[n + 1], args[n + 2], args[n + 3] = 'GET', kind, offset
  n = n + 3
end
local cells, answers = redis.call('BITFIELD_RO', key, unpack(args)), {}`;

/** Each key's least cell. */
export const COUNT = `${guard("ARGV[1]")}${READ_CELLS}
for i = 1, #cells, k do answers[#answers + 1] = math.min(unpack(cells, i, i + k - 1)) end
return answers`;

/** 1 for each key that found a cell empty. SET replies with the old value, INCRBY with the new. */
export const ADD = `${ONCE}
local kind, k, args, n = ARGV[3], tonumber(ARGV[4]), {'OVERFLOW', 'SAT'}, 2
local verb, empty = 'INCRBY', 1
if kind == 'u1' then verb, empty = 'SET', 0 end
for offset in ARGV[5]:gmatch('%d+') do
  args[n + 1], args[n + 2], args[n + 3], args[n + 4] = verb, kind, offset, '1'
  n = n + 4
end
local cells, answers = redis.call('BITFIELD', key, unpack(args)), {}
for i = 1, #cells, k do
  answers[#answers + 1] = math.min(unpack(cells, i, i + k - 1)) == empty and 1 or 0
end
return answers`;

/** 1 for each key deleted. It is worked out before anything is written, as errors do not roll back. */
export const DELETE = `${ONCE}${READ_CELLS}
local full, value, writes = 2 ^ kind:sub(2) - 1, {}, {}
for i = 1, #cells do value[args[3 * i]] = cells[i] end
for first = 1, #cells, k do
  local left, deleted = {}, 1
  for i = first, first + k - 1 do
    local offset = args[3 * i]
    local counter = left[offset] or value[offset]
    if counter == 0 then deleted = 0 break end
    if counter < full then left[offset] = counter - 1 end
  end
  if deleted == 1 then for offset, counter in pairs(left) do value[offset] = counter end end
  answers[#answers + 1] = deleted
end
for i = 1, #cells do
  local offset, last = args[3 * i], #writes
  if value[offset] ~= cells[i] then
    writes[last + 1], writes[last + 2], writes[last + 3], writes[last + 4] = 'SET', kind, offset, value[offset]
  end
end
if #writes > 0 then redis.call('BITFIELD', key, unpack(writes)) end
return answers`;

/** Four arguments for each probe must stay under the 8,000 that Lua can unpack. */
export const MAX_PROBES = 1900;

/** A new, empty segment. It expires unless it is published, so a crashed upload leaves nothing. */
export const STAGE = "redis.call('SET', KEYS[1], ARGV[1], 'NX', 'EX', 86400) return 1";

/** Takes the marker, the segment's length, an offset and bytes. The string grows once, not for each piece. */
export const WRITE = `${guard("ARGV[1]")}
if redis.call('STRLEN', key) < tonumber(ARGV[2]) then redis.call('SETRANGE', key, ARGV[2] - 1, '\\0') end
return redis.call('SETRANGE', key, ARGV[3], ARGV[4])`;

/** Takes the marker, and then any command with its arguments after the key. */
export const GUARDED = `${guard("ARGV[1]")}
return redis.call(ARGV[2], key, unpack(ARGV, 3))`;

/** Takes any command with its arguments after the key. */
export const COMMAND = "return redis.call(ARGV[1], KEYS[1], unpack(ARGV, 2))";
