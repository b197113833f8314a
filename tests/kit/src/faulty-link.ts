import { once } from "node:events";
import { type AddressInfo, connect, createServer } from "node:net";
import { onTestFinished } from "vitest";

interface FaultyLink {
  url: string;
  losesNextReply: boolean;
  losesScriptReply: boolean;
  outageMs: number;
  reset(): void;
}

/** A relay to a real server, which can lose the next reply and the connection with it, or `reset` that at once. */
export async function faultyLink(server: { port: number }): Promise<FaultyLink> {
  const link = {
    losesNextReply: false,
    losesScriptReply: false,
    refusesUntil: 0,
    outageMs: 0,
    reset() {},
  };
  const relay = createServer((near) => {
    if (Date.now() < link.refusesUntil) return void near.destroy();
    link.reset = () => near.resetAndDestroy();
    near.on("data", (command) => {
      if (!link.losesScriptReply || !command.includes("eval")) return;
      Object.assign(link, {
        losesScriptReply: false,
        losesNextReply: true,
        refusesUntil: Date.now() + link.outageMs,
      });
    });
    const far = connect(server.port, "127.0.0.1");
    for (const socket of [near, far])
      socket.on("error", () => {}).on("close", () => [near, far].map((end) => end.destroy()));
    near.pipe(far);
    far.on("data", (reply) => {
      if (link.losesNextReply) near.destroy();
      else near.write(reply);
      link.losesNextReply = false;
    });
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void relay.close());
  return Object.assign(link, { url: `redis://127.0.0.1:${(relay.address() as AddressInfo).port}` });
}
