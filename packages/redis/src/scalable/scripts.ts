import { script } from "../scripts/script.js";
import { GUARD, MARKER_BYTES, ONCE, PAGE_BYTES, STEP_TOWARDS } from "../scripts/segment.js";
import { HEAD_BYTES, STAGES_AT } from "./layout.js";

// Both scripts reply with the segment's number of stages and the room in the last, as they leave them.

/** A new segment ends after its marker, and so has no stage and no room. */
const HEAD = `
local head = call('GETRANGE', ${MARKER_BYTES}, ${STAGES_AT - 1}) .. string.rep('\\0', ${HEAD_BYTES})
local stages, room, receiptsAt = struct.unpack('>I4I4I4', head)
receiptsAt = math.max(receiptsAt, ${STAGES_AT})`;

/**
 * Takes what the fixed filter's ADD does, and the number of stages that the offsets are meant for. If that is out of date it
 * adds nothing. It stops when the stage is full, so its answers may be for the first keys alone.
 */
export const ADD = /* @__PURE__ */ script(`${HEAD}
ARGV[2] = receiptsAt${ONCE}
local args, n = {}, 0
if stages == tonumber(ARGV[7]) and room > 0 then
  for offset in ARGV[6]:gmatch('%d+') do
    args[n + 1], args[n + 2], args[n + 3], args[n + 4] = 'SET', kind, offset, '1'
    n = n + 4
  end
end
local before = room
while room > 0 and 4 * k * #answers < n do
  local cells = call('BITFIELD', unpack(args, 4 * k * #answers + 1, math.min(n, 4 * k * (#answers + room))))
  for i = 1, #cells, k do
    answers[#answers + 1] = 1 - math.min(unpack(cells, i, i + k - 1))
    room = room - answers[#answers]
  end
end
if room < before then call('SETRANGE', ${MARKER_BYTES + 4}, struct.pack('>I4', room)) end
return {stages, room, unpack(answers)}`);

/**
 * Takes the marker, the number of full stages, and the next one's end and capacity. It extends the string by one step. Once
 * that is long enough it moves the receipts past the new stage, and opens it.
 */
export const OPEN = /* @__PURE__ */ script(`${GUARD}${HEAD}${STEP_TOWARDS}
if stages ~= tonumber(ARGV[2]) or room > 0 then return {stages, room} end
local receipts = ''
repeat
  local from = receiptsAt + #receipts
  local page = call('GETRANGE', from, from + ${PAGE_BYTES - 1})
  local isUsed = page:find('[^%z]')
  if isUsed then receipts = receipts .. page end
until not isUsed
local whole = ARGV[3] + math.max(#receipts, ${PAGE_BYTES})
if stepTowards(whole) < whole then return {stages, room} end
call('SETRANGE', receiptsAt, string.rep('\\0', #receipts))
call('SETRANGE', ARGV[3], receipts)
call('SETRANGE', ${MARKER_BYTES}, struct.pack('>I4I4I4', stages + 1, ARGV[4], ARGV[3]))
return {stages + 1, tonumber(ARGV[4])}`);
