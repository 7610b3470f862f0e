/** The Ready to Send Flag, which is ON while the port is idle. */

import type { PortContext } from "@rungback/core";

export function showReadiness(port: PortContext, waiting = false): void {
  const busy = port.now < port.busyUntil;
  port.setFlags({ ready: !busy && !waiting });
  if (busy) port.wakeAt(port.busyUntil);
}

export function sendAndFlag(port: PortContext, bytes: string, delay: number, channel?: number): void {
  port.send(bytes, { delay, channel });
  port.setFlags({ ready: false });
}
