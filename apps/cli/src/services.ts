/** The servers and serial devices that `serve` and `studio` can put on a plant. */

import { formatDuration, machineOf } from "@rungback/core";
import { quote, refuse } from "@rungback/ladder";
import { type Plant, twinsOf } from "@rungback/plant";
import { splitName } from "@rungback/recorder";
import { describeTraffic } from "@rungback/serve";
import { LOOPBACK, type PlcPort, serveModbus, tieToDevice, tieToTcp } from "@rungback/serve/node";
import type { Command } from "commander";
import { collect, tcpPort } from "./options";
import { notify, print } from "./output";

export interface ServiceFlags {
  readonly hostLink?: string;
  readonly tie?: readonly string[];
  readonly modbus?: number;
  readonly host?: string;
  readonly trace?: boolean;
}

export const withServiceOptions = (command: Command): Command =>
  command
    .option("--host-link <port>", "serve each PLC's RS-232C port on a TCP port, or on a serial device")
    .option("--tie <plc-port=target>", "tie any port to a TCP port or a serial device, as A=/dev/ttyUSB0", collect)
    .option("--modbus <port>", "serve terminals and memory over Modbus TCP", tcpPort)
    .option("--host <address>", "listen on this address in place of loopback; there is no authentication")
    .option("--trace", "print each frame, decoded");

/** Returns the means to close them all. */
export async function startServices(
  plant: Plant,
  { hostLink, tie = [], modbus, host = LOOPBACK, trace }: ServiceFlags,
): Promise<() => Promise<void>> {
  const twins = twinsOf(plant);
  const opened: { close(): unknown }[] = [];
  const close = async () => void (await Promise.all(opened.splice(0).map((service) => service.close())));

  async function open(title: string, ports: readonly PlcPort[], target: string): Promise<void> {
    const service = /^\d+$/.test(target)
      ? await tieToTcp(ports, {
          host,
          port: Number(target) > 0xffff ? refuse(`There is no TCP port ${target}.`) : Number(target),
        })
      : await tieToDevice(ports, target, notify);
    opened.push(service);
    notify(`${title} on ${"port" in service ? `${host}:${service.port}` : target}`);
  }

  try {
    if (hostLink !== undefined) {
      const ports = [...twins.values()].map((twin) => ({
        twin,
        port: machineOf(twin).model.rs232c ? "rs232c" : "peripheral",
      }));
      const settings = ports.map(({ twin, port }) => machineOf(twin).ports.get(port).settings);
      if (settings.some(({ mode }) => mode !== 0))
        notify("The PC Setup puts a port in another mode than Host Link, so it will not answer commands.");
      if (new Set(settings.map(({ node }) => node)).size < settings.length)
        notify("Two PLCs have the same node number, so both will answer. Set it in DM 6648.");
      await open("Host Link", ports, hostLink);
    }
    for (const text of tie) {
      const [, names = "", target = ""] =
        /^([^=]+)=(.+)$/.exec(text) ?? refuse(`${quote(text)} is not PORT=TARGET, such as A=4001.`);
      await open(
        `Port ${names}`,
        names
          .split(",")
          .map((name) => splitName(twins, name))
          .map(([twin, port]) => ({ twin, port })),
        target,
      );
    }
    if (modbus !== undefined) {
      const service = await serveModbus([...twins.values()], { host, port: modbus });
      opened.push(service);
      notify(`Modbus TCP on ${host}:${service.port}`);
      for (const [index, map] of service.maps.entries()) {
        for (const [register, name] of map.terminalRegisters)
          notify(`  ${twins.size > 1 ? `unit ${index + 1}, ` : ""}register ${register}: ${name}`);
      }
    }
  } catch (error) {
    await close();
    throw error;
  }
  const tracing =
    trace &&
    plant.changes$.subscribe(
      (event) =>
        event.type === "port" &&
        print(
          `${formatDuration(event.time).padStart(10)}  ${twins.size > 1 ? `${event.plc}/` : ""}${describeTraffic(event)}`,
        ),
    );
  if (tracing) opened.push({ close: () => tracing.unsubscribe() });
  return close;
}
