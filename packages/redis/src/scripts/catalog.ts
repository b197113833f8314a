import { LOST, script } from "./script.js";

// Lua for a filter's catalog. A hash vanishes with its last field, and a slot that is migrating then
// refuses the key, so each script deletes fields last.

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
 * A full server refuses a script only at its first write, so that is one which takes no memory.
 */
export const RETIRE = /* @__PURE__ */ script(`
if (call('HGET', 'lineage') or '') ~= ARGV[1] then return 0 end
call('HDEL', '')
for _, field in ipairs(call('HKEYS')) do
  local id = field:match('^staged:(.+)')
  if id then
    call('HSET', 'retired:' .. id, call('HGET', field))
    call('HDEL', field)
  end
end
local current = call('HGET', 'current')
if current then call('HSET', 'retired:' .. current, call('HGET', 'segments')) end
return call('HDEL', 'current', 'header', 'segments', 'lineage')`);

/** Takes a generation's ID, and seconds. */
export const EXPIRE_IF_CURRENT = /* @__PURE__ */ script(`
if call('HGET', 'current') ~= ARGV[1] then return ${LOST} end
return call('EXPIRE', ARGV[2])`);
