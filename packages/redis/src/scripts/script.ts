/** Replies that are no answer. */
export const LOST = -1;
export const REPEATED = -2;
/** The answer for one key that was refused. */
export const NO_ROOM = -3;

/**
 * Wraps Lua that works on one `key` through `call`, whose errors name the command, as those of Redis
 * do not. The first argument is a ticket, and a script with a void one does nothing.
 * The reply is the ticket, which shows whose it is, and then the result.
 */
export const script = (
  body: string,
): string => `local key, ticket, failure = KEYS[1], table.remove(ARGV, 1)
local lane, number = struct.unpack('>c8I6', ticket)
if number == 0 then return {ticket, ${REPEATED}} end
local function call(name, ...)
  local reply = redis.pcall(name, key, ...)
  if type(reply) == 'table' and reply.err then
    failure = reply.err .. ' (the command was ' .. name .. ')'
    error(failure)
  end
  return reply
end
local isDone, result = pcall(function() ${body}
end)
if isDone then return {ticket, result} end
return {err = failure or tostring(result)}`;
