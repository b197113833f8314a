import { LOST, REPEATED, script } from "./script.js";

// Lua for the keys of segments. apps/docs/format.md describes what is stored.

/** A segment's string starts with its generation's identifier, which no add ever writes. */
export const MARKER_BYTES = 8;
export const PAGE_BYTES = 9216;

/** A probe takes up to four arguments, and ElastiCache Serverless allows a command 3,999. */
export const MAX_PROBES = 990;
/** Up to this many, the text of a script would be most of a command. */
export const FEW_PROBES = 128;
/** Redis zeroes what it adds to a string, and serves nobody meanwhile. This much takes it some milliseconds. */
export const GROWTH_BYTES = 2 ** 21;

/** A missing key reads as zeros, and a write would recreate it. So each script looks first. */
export const GUARD = `
if call('GETRANGE', 0, #ARGV[1] - 1) ~= ARGV[1] then return ${LOST} end`;

/**
 * Redis gives a string that it extends up to 1 MB more room. BITOP copies it into just enough, but
 * forgets its expiry. A large string is not worth that time, and a user who may not run these commands goes without.
 */
const GROW = `
local function grow(length)
  call('SETRANGE', length - 1, '\\0')
  if length > ${4 * GROWTH_BYTES} then return end
  local ttl = redis.pcall('PTTL', key)
  local expires = type(ttl) == 'number' and ttl > 1000 and redis.pcall('PEXPIRE', key, ttl) == 1
  if expires or ttl == -1 then redis.pcall('BITOP', 'OR', key, key) end
  if expires then call('PEXPIRE', ttl) end
end`;

/**
 * Receipts follow the cells, in the same string so that they move, expire and vanish with them.
 * They come in pages of 64 rows of 8; a receipt is a lane's id, its last write's number and the time.
 * One that is ten minutes old may be reused, as its client has voided its ticket by then.
 * None follows one that was never used. They come before the guard, as a write may be resent to a segment that has been sealed since.
 */
export const ONCE = `${GROW}
local now = tonumber(redis.pcall('TIME')[1] or ARGV[3])
local size, page, place, isFound = call('STRLEN'), tonumber(ARGV[2])
local row = 144 * (lane:byte() % 64)
while page + row < size and not isFound do
  local receipts = call('GETRANGE', page + row, page + row + 143) .. string.rep('\\0', 144)
  for at = 0, 126, 18 do
    local id, last, time = struct.unpack('>c8I6I4', receipts, at + 1)
    if id == lane then
      if last >= number then return ${REPEATED} end
      place = page + row + at
    end
    if not place and time < now - 600 then place = page + row + at end
    isFound = id == lane or last == 0
    if isFound then break end
  end
  page = page + ${PAGE_BYTES}
end${GUARD}
place = place or page + row
if place + 18 > size then grow(place - (place - ARGV[2]) % ${PAGE_BYTES} + ${PAGE_BYTES}) end
call('SETRANGE', place, ticket .. struct.pack('>I4', now))
local kind, k, answers = ARGV[4], tonumber(ARGV[5]), {}`;

// These two take the marker, where the receipts start, the client's time, a cell's BITFIELD type, the
// number of hashes, and the probes' bit offsets as one list. They answer with a number for each key.

/** 1 for each key that found a cell empty. SET replies with the old value, INCRBY with the new. */
export const ADD = /* @__PURE__ */ script(`${ONCE}
local args, n, verb, empty = {'OVERFLOW', 'SAT'}, 2, 'INCRBY', 1
if kind == 'u1' then verb, empty = 'SET', 0 end
for offset in ARGV[6]:gmatch('%d+') do
  args[n + 1], args[n + 2], args[n + 3], args[n + 4] = verb, kind, offset, '1'
  n = n + 4
end
local cells = call('BITFIELD', unpack(args))
for i = 1, #cells, k do
  answers[#answers + 1] = math.min(unpack(cells, i, i + k - 1)) == empty and 1 or 0
end
return answers`);

/**
 * Also takes a letter for each key, to add, count or delete it, and does so in order. All is worked
 * out before any cell is written, as errors do not roll back.
 */
export const MIXED = /* @__PURE__ */ script(`${ONCE}
local args, n = {}, 0
for offset in ARGV[6]:gmatch('%d+') do
  args[n + 1], args[n + 2], args[n + 3] = 'GET', kind, offset
  n = n + 3
end
local cells, full, value, writes = call('BITFIELD_RO', unpack(args)), 2 ^ kind:sub(2) - 1, {}, {}
for i = 1, #cells do value[args[3 * i]] = cells[i] end
for letter in ARGV[7]:gmatch('.') do
  local first, least, left = #answers * k + 1, full, {}
  local step = letter == 'a' and 1 or letter == 'd' and -1 or 0
  for i = first, first + k - 1 do
    local offset = args[3 * i]
    local cell = left[offset] or value[offset]
    if cell < least then least = cell end
    if cell < full and step ~= 0 then left[offset] = cell + step end
  end
  local isDeleted = step < 0 and least > 0
  if step > 0 or isDeleted then for offset, cell in pairs(left) do value[offset] = cell end end
  answers[#answers + 1] = step == 0 and least or (isDeleted or step > 0 and least == 0) and 1 or 0
end
for i = 1, #cells do
  local offset, last = args[3 * i], #writes
  if value[offset] ~= cells[i] then
    writes[last + 1], writes[last + 2], writes[last + 3], writes[last + 4] = 'SET', kind, offset, value[offset]
  end
end
if #writes > 0 then call('BITFIELD', unpack(writes)) end
return answers`);

/** Takes the marker before and after a piece, where the receipts start, and the piece's offset and bytes. */
export const WRITE = /* @__PURE__ */ script(`
if call('GETRANGE', 0, 7) == ARGV[2] then return 1 end${GUARD}${GROW}
call('SETRANGE', ARGV[4], ARGV[5])
if ARGV[4] + #ARGV[5] == tonumber(ARGV[3]) then grow(ARGV[3] + ${PAGE_BYTES}) end
call('SETRANGE', 0, ARGV[2])
return 1`);

/** Extends the string by one step towards a length, and gives the length that it then has, up to that. */
export const STEP_TOWARDS = `${GROW}
local function stepTowards(whole)
  local size = call('STRLEN')
  if size + ${GROWTH_BYTES} < whole then return call('SETRANGE', size + ${GROWTH_BYTES} - 1, '\\0') end
  if size < whole then grow(whole) end
  return whole
end`;

/** Takes the marker, and where the receipts start. It extends the string by one step, and gives its length. */
export const EXTEND = /* @__PURE__ */ script(`${GUARD}${STEP_TOWARDS}
return stepTowards(ARGV[2] + ${PAGE_BYTES})`);

/** Takes the marker, and then any command with its arguments after the key. */
export const GUARDED = /* @__PURE__ */ script(`${GUARD}
return call(unpack(ARGV, 2))`);
