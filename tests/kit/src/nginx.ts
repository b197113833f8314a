import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findProgram } from "./machine.ts";
import { freePorts, until } from "./redis-server.ts";

/** Debian keeps it off an ordinary user's PATH. */
export const NGINX = findProgram("nginx", "../sbin/nginx");

/** A real nginx on loopback, which compresses all that it can. `rules` go in its `server` block. */
export async function startNginx(rules = "") {
  const home = mkdtempSync(join(tmpdir(), "bloomkit-nginx-"));
  const root = join(home, "files");
  mkdirSync(root);
  const [port] = await freePorts(1);
  const folders = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
  writeFileSync(
    join(home, "nginx.conf"),
    `daemon off; master_process off; pid nginx.pid; events { worker_connections 1024; }
    http {
      ${folders.map((name) => `${name}_temp_path ${name};`).join(" ")}
      log_format brief '$request_method $status $body_bytes_sent $uri';
      access_log access.log brief;
      types { text/html html; }
      default_type application/octet-stream;
      gzip on; gzip_types *; gzip_min_length 0;
      server { listen 127.0.0.1:${port}; root files; location = /ping { return 204; } ${rules} }
    }`,
  );
  const child = spawn(NGINX, ["-p", home, "-c", "nginx.conf", "-e", "stderr"], {
    stdio: ["ignore", "ignore", "ignore"],
  });
  const url = `http://127.0.0.1:${port}`;
  const ping = () => fetch(`${url}/ping`).then(Boolean, () => false);
  await until(ping, "nginx to start");
  let linesTaken = 0;
  return {
    url,
    root,
    /** The requests that have been served since this was last called. */
    async served() {
      // Its one process has logged every earlier reply by the time that it gives this one.
      await ping();
      const lines = readFileSync(join(home, "access.log"), "utf8").split("\n").slice(0, -1);
      const fresh = lines.slice(linesTaken).filter((line) => !line.endsWith(" /ping"));
      linesTaken = lines.length;
      return fresh
        .map((line) => line.split(" "))
        .map(([method, status, bytes]) => ({ method, status: +status, bytes: +bytes }));
    },
    async stop() {
      if (child.kill("SIGKILL")) await once(child, "exit");
      rmSync(home, { recursive: true, force: true });
    },
  };
}
