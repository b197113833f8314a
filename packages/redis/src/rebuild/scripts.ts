import { FILLING_BYTES } from "../marker.js";
import { ID_DIGITS, RETIRING } from "../scripts/catalog.js";
import { LOST, script } from "../scripts/script.js";

// The field `rebuilder` has the ID that a living rebuild's generation has or would have, and then a count that it keeps raising.

/**
 * A full server refuses a script only at its first write, so this makes one that changes nothing. Finishing a rebuild
 * takes no more memory, and is the way to get some back.
 */
const EVEN_IF_FULL = `
redis.pcall('HDEL', key, '')`;

/** `dismiss` retires what a rebuilder had staged, unless that may hold adds. */
const HOLDER = `${RETIRING}
local holder, list = call('HGET', 'rebuilder') or '', call('HGET', 'next') or ''
local isOurs = holder:sub(1, ${ID_DIGITS}) == ARGV[1]
local function dismiss(id)
  if not list:find(id, 1, true) then retire(id) end
end`;

/** Takes a rebuilder's ID, its count, and the value of the field that it may replace. Gives any other that it finds. */
export const CLAIM = /* @__PURE__ */ script(`${HOLDER}
if not call('HGET', 'current') then return ${LOST} end
if not isOurs then
  if holder ~= ARGV[3] then return holder end
  dismiss(holder:sub(1, ${ID_DIGITS}))
end${EVEN_IF_FULL}
call('HSET', 'rebuilder', ARGV[1] .. ' ' .. ARGV[2])
return 1`);

/** Takes a rebuilder's ID. */
export const RELEASE = /* @__PURE__ */ script(`${HOLDER}
dismiss(ARGV[1])
return isOurs and call('HDEL', 'rebuilder') or 0`);

/** Takes a rebuilder's ID, the live generation's, and the new value of `next`, which ends in the rebuilder's generation. */
export const BEGIN = /* @__PURE__ */ script(`${HOLDER}
if list:find(ARGV[1], 1, true) then return 1 end
if not isOurs or call('HGET', 'current') ~= ARGV[2] or not call('HGET', 'staged:' .. ARGV[1]) then return ${LOST} end
if list:sub(1, ${ID_DIGITS}) ~= ARGV[2] then retireEachIn(list) end
return call('HSET', 'next', ARGV[3])`);

/** Takes a rebuilder's ID and the live generation's, and then the new one's ID, header and segments, and `earlier`. */
export const SWITCH = /* @__PURE__ */ script(`${HOLDER}
local _, old, id, header, segments, earlier = unpack(ARGV)
local current = call('HGET', 'current')
if current == id then return 1 end
if not isOurs or current ~= old then return ${LOST} end
call('HDEL', 'staged:' .. id)
retireEachIn(list)
call('HSET', 'retired:' .. old, call('HGET', 'segments'), 'current', id, 'header', header, 'segments', segments, 'earlier', earlier)
return call('HDEL', 'next', 'rebuilder')`);

/** Takes a segment's sealed marker, and then those that it may have now. */
export const SEAL = /* @__PURE__ */ script(`
local marker = call('GETRANGE', 0, 7)
if marker == ARGV[1] then return 1 end
if marker ~= ARGV[2] and marker:sub(1, ${FILLING_BYTES}) ~= ARGV[3] then return ${LOST} end${EVEN_IF_FULL}
return call('SETRANGE', 0, ARGV[1])`);

/** Each step of `MERGE` has this many bytes, as words that Lua can hold on its stack. */
const BLOCK_BYTES = 1024;

/**
 * Takes a segment's whole marker and its filling one, the number of a part, the marker to follow that part, and the
 * part's offset and bytes, which it ORs in. A copy that a replica took without some part can never become whole.
 */
export const MERGE = /* @__PURE__ */ script(`
local whole, filling, part, after, from, bytes = unpack(ARGV)
local marker = call('GETRANGE', 0, 7)
local given = marker:sub(1, ${FILLING_BYTES}) == filling and struct.unpack('>I3', marker, ${FILLING_BYTES + 1})
if marker ~= whole and not (given and given >= tonumber(part)) then return ${LOST} end
local old, blocks, blank = call('GETRANGE', from, from + #bytes - 1), {}, string.rep('\\0', ${BLOCK_BYTES})
for at = 1, #bytes, ${BLOCK_BYTES} do
  local block, held = bytes:sub(at, at + ${BLOCK_BYTES - 1}), old:sub(at, at + ${BLOCK_BYTES - 1})
  if held ~= blank then
    local words = '<' .. string.rep('i', #block / 4)
    local ours, theirs = {struct.unpack(words, block)}, {struct.unpack(words, held)}
    for i = 1, #block / 4 do ours[i] = bit.bor(ours[i], theirs[i]) end
    block = struct.pack(words, unpack(ours))
  end
  blocks[#blocks + 1] = block
end${EVEN_IF_FULL}
call('SETRANGE', from, table.concat(blocks))
if given == tonumber(part) then call('SETRANGE', 0, after) end
return 1`);
