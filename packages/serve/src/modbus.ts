/**
 * Answers Modbus requests from a twin. The server libraries either keep registers in a buffer of their own or put no
 * bound on their clients, so the eight function codes are written out here.
 */

import { bytesOf, times } from "@rungback/core";
import { isRungbackError } from "@rungback/ladder";
import { IllegalAddress, type ModbusMap } from "./modbus-map";

const EXCEPTION = { illegalFunction: 1, illegalAddress: 2, illegalValue: 3, noSuchUnit: 11 } as const;
const COIL_ON = 0xff00;

class IllegalValue extends Error {}

function demand(condition: boolean): void {
  if (!condition) throw new IllegalValue();
}

function carryOut(map: ModbusMap, code: number, data: readonly number[]): number[] | undefined {
  const word = (at: number) => ((data[at] ?? 0) << 8) | (data[at + 1] ?? 0);
  const [first, count, payload] = [word(0), word(2), data.slice(5)];
  const counted = (bytes: number[]) => [bytes.length, ...bytes];
  switch (code) {
    case 1:
    case 2: {
      demand(data.length === 4 && count >= 1 && count <= 2000);
      const bits = times(count, (offset) => map.readBit(first + offset, code === 2));
      return counted(
        times(Math.ceil(count / 8), (byte) =>
          bits.slice(8 * byte, 8 * byte + 8).reduce((all, bit, at) => all | (bit << at), 0),
        ),
      );
    }
    case 3:
    case 4:
      demand(data.length === 4 && count >= 1 && count <= 125);
      return counted(bytesOf(times(count, (offset) => map.readRegister(first + offset, code === 4))));
    case 5:
      demand(data.length === 4 && (count === 0 || count === COIL_ON));
      map.writeBits(first, [count === COIL_ON]);
      return [...data];
    case 6:
      demand(data.length === 4);
      map.writeRegisters(first, [count]);
      return [...data];
    case 15:
      demand(count >= 1 && count <= 1968 && payload.length === Math.ceil(count / 8) && data[4] === payload.length);
      map.writeBits(
        first,
        times(count, (bit) => (((payload[bit >> 3] ?? 0) >> (bit & 7)) & 1) === 1),
      );
      return data.slice(0, 4);
    case 16:
      demand(count >= 1 && count <= 123 && payload.length === 2 * count && data[4] === payload.length);
      map.writeRegisters(
        first,
        times(count, (index) => word(5 + 2 * index)),
      );
      return data.slice(0, 4);
    default:
      return undefined;
  }
}

/** The response to a request, both without the TCP header. With several PLCs the unit identifier counts them from 1. */
export function answerModbus(
  maps: readonly ModbusMap[],
  unit: number,
  [code = 0, ...data]: readonly number[],
): number[] {
  const map = maps.length === 1 ? maps[0] : maps[unit - 1];
  const exception = (reason: number) => [code | 0x80, reason];
  try {
    const response = map && carryOut(map, code, data);
    return response ? [code, ...response] : exception(map ? EXCEPTION.illegalFunction : EXCEPTION.noSuchUnit);
  } catch (error) {
    if (error instanceof IllegalAddress) return exception(EXCEPTION.illegalAddress);
    if (error instanceof IllegalValue || isRungbackError(error)) return exception(EXCEPTION.illegalValue);
    throw error;
  }
}
