// The script of a solver or a clerk. Its first message is its compiled program, which then listens for itself.

import { initSync } from "#program";

addEventListener("message", (event) => initSync({ module: event.data }), { once: true });
