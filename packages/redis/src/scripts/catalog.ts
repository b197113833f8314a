import { LOST, script } from "./script.js";

// Lua for a filter's catalog. A hash vanishes with its last field, and a slot that is migrating then
// refuses the key, so each script deletes fields last.

/** The `next` field has the live generation's ID, and then this many bytes for each rebuild: its ID and its header. */
export const ID_DIGITS = 16;
export const NEXT_BYTES = ID_DIGITS + 112;

/** `retire` lists a staged generation for deletion. A full server refuses a script only at its first write, so that is one which takes no memory. */
export const RETIRING = `
local function retire(id)
  local segments = call('HGET', 'staged:' .. id)
  if not segments then return end
  call('HDEL', '')
  call('HSET', 'retired:' .. id, segments)
  call('HDEL', 'staged:' .. id)
end
local function retireEachIn(list)
  for at = ${ID_DIGITS + 1}, #list, ${NEXT_BYTES} do retire(list:sub(at, at + ${ID_DIGITS - 1})) end
end`;

/** Retires the rebuilds of a generation that an upload has replaced. */
export const FORGET_NEXT = /* @__PURE__ */ script(`${RETIRING}
local list = call('HGET', 'next')
if not list or list:sub(1, ${ID_DIGITS}) == call('HGET', 'current') then return 0 end
retireEachIn(list)
return call('HDEL', 'next')`);

/** Takes a staged generation's ID, header and segments, a lineage, and whether it may replace another. */
export const PUBLISH = /* @__PURE__ */ script(`
local id, header, segments, lineage, replace = unpack(ARGV)
local current = call('HGET', 'current')
if current == id or (current and replace == '') then return 0 end
if not call('HGET', 'staged:' .. id) then return ${LOST} end
if current then call('HSET', 'retired:' .. current, call('HGET', 'segments')) end
call('HSET', 'current', id, 'header', header, 'segments', segments)
call('HSETNX', 'lineage', lineage)
call('HDEL', 'staged:' .. id)
call('PERSIST')
return 1`);

/**
 * Takes the lineage to be dropped, so that a resent script spares a filter that was made meanwhile.
 * Staged generations go too, so that none can be published once its segments are being deleted.
 */
export const RETIRE = /* @__PURE__ */ script(`${RETIRING}
if (call('HGET', 'lineage') or '') ~= ARGV[1] then return 0 end
call('HDEL', '')
for _, field in ipairs(call('HKEYS')) do retire(field:match('^staged:(.+)') or '') end
local current = call('HGET', 'current')
if current then call('HSET', 'retired:' .. current, call('HGET', 'segments')) end
return call('HDEL', 'current', 'header', 'segments', 'lineage', 'next', 'rebuilder', 'earlier')`);

/** Takes a generation's ID, and seconds. */
export const EXPIRE_IF_CURRENT = /* @__PURE__ */ script(`
if call('HGET', 'current') ~= ARGV[1] then return ${LOST} end
return call('EXPIRE', ARGV[2])`);
