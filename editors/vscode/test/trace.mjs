// Reads what the extension and its server said to each other, so that a scene can wait for an answer that shows nothing.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const traceSettings = { "lisad.trace.server": "messages" };

/** How many requests of a method were sent, and how many of them were answered. */
export function requests(home, method) {
  const logs = join(home, "logs");
  const files = readdirSync(logs, { recursive: true }).filter((file) => file.endsWith("LISA-D.log"));
  const trace = files.map((file) => readFileSync(join(logs, file), "utf8")).join("");
  const count = (words) => trace.split(`${words} '${method} `).length - 1;
  return { sent: count("Sending request"), answered: count("Received response") };
}
