import type { Twin } from "@rungback/recorder";
import { answerModbus } from "../modbus";
import { ModbusMap } from "../modbus-map";
import { serveClients } from "./clients";
import type { Endpoint, Service } from "./listen";

/** The header of Modbus TCP: transaction, protocol and length, of two bytes each, then the unit. */
const [PROTOCOL, LENGTH, UNIT, HEADER_BYTES] = [2, 4, 6, 7];
const LONGEST_REQUEST = 254;

export async function serveModbus(
  twins: readonly Twin[],
  endpoint: Endpoint,
): Promise<Service & { readonly maps: readonly ModbusMap[] }> {
  const maps = twins.map((twin) => new ModbusMap(twin));
  const pending = new Map<number, Buffer>();
  const server = await serveClients(endpoint, {
    gone: ({ id }) => pending.delete(id),
    received(client, bytes) {
      let rest = Buffer.concat([pending.get(client.id) ?? Buffer.alloc(0), bytes]);
      while (rest.length >= HEADER_BYTES) {
        const length = rest.readUInt16BE(LENGTH);
        if (rest.readUInt16BE(PROTOCOL) !== 0 || length < 2 || length > LONGEST_REQUEST) return client.drop();
        if (rest.length < UNIT + length) break;
        const answer = answerModbus(maps, rest.readUInt8(UNIT), [...rest.subarray(HEADER_BYTES, UNIT + length)]);
        const response = Buffer.from([...rest.subarray(0, HEADER_BYTES), ...answer]);
        response.writeUInt16BE(answer.length + 1, LENGTH);
        client.send(response);
        rest = rest.subarray(UNIT + length);
      }
      pending.set(client.id, rest);
    },
  });
  return { ...server, maps };
}
