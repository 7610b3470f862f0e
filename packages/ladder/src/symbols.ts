/** Names for addresses, and the way back. Case makes no difference. */

import { type Address, addressKey, formatAddress } from "./address";
import { parseAddress, type Role, readAddress } from "./parse-address";
import { quote, refuse } from "./problem";
import type { ProgramSymbol } from "./program";
import { suggest } from "./suggest";
import { foldText } from "./text/decode";

/** CX-Programmer's own names, which stand in no table of a project. */
const BUILT_IN: readonly ProgramSymbol[] = [
  ["P_On", "25313", "Always ON"],
  ["P_Off", "25314", "Always OFF"],
  ["P_First_Cycle", "25315", "First Cycle Flag"],
  ["P_1min", "25400", "1 min clock pulse"],
  ["P_0_02s", "25401", "0.02 s clock pulse"],
  ["P_N", "25402", "Negative Flag"],
  ["P_OF", "25404", "Overflow Flag"],
  ["P_UF", "25405", "Underflow Flag"],
  ["P_Step", "25407", "Step Flag"],
  ["P_0_1s", "25500", "0.1 s clock pulse"],
  ["P_0_2s", "25501", "0.2 s clock pulse"],
  ["P_1s", "25502", "1 s clock pulse"],
  ["P_ER", "25503", "Error Flag"],
  ["P_CY", "25504", "Carry Flag"],
  ["P_GT", "25505", "Greater Than Flag"],
  ["P_EQ", "25506", "Equals Flag"],
  ["P_LT", "25507", "Less Than Flag"],
  ["P_Output_Off_Bit", "25215", "Output OFF Bit"],
  ["P_Low_Battery", "25308", "Battery low"],
  ["P_Cycle_Time_Error", "25309", "Cycle Time Error Flag"],
  ["P_IO_Verify_Error", "25310", "I/O verification error"],
  ["P_Max_Cycle_Time", "AR 26", "Longest cycle time"],
  ["P_Cycle_Time_Value", "AR 27", "Present cycle time"],
].map(([name, address = "", comment]) => ({ name, address: parseAddress(address), comment }));

export const symbolKey = (name: string): string => foldText(name).trim().toUpperCase();

export class SymbolTable {
  readonly #byName = new Map<string, ProgramSymbol>();
  readonly #byAddress = new Map<string, ProgramSymbol>();

  /** Where a name or an address comes twice, the earlier row counts. */
  constructor(symbols: readonly ProgramSymbol[] = []) {
    for (const symbol of [...symbols, ...BUILT_IN]) {
      const { name, address, comment } = symbol;
      if (name && !this.#byName.has(symbolKey(name))) this.#byName.set(symbolKey(name), symbol);
      const known = this.#byAddress.get(addressKey(address));
      this.#byAddress.set(addressKey(address), {
        address,
        name: known?.name ?? name,
        comment: known?.comment ?? comment,
      });
    }
  }

  named(name: string): ProgramSymbol | undefined {
    return this.#byName.get(symbolKey(name));
  }

  /** The name and the comment of an address, as far as it has them. */
  describe(address: Address): ProgramSymbol | undefined {
    return this.#byAddress.get(addressKey(address));
  }

  /** `Pump (01002)`, or the address alone. */
  label(address: Address): string {
    const name = this.describe(address)?.name;
    return name ? `${name} (${formatAddress(address)})` : formatAddress(address);
  }

  /** A symbol's name, with `.PV` for a timer's or counter's present value, or an address in any spelling. */
  resolve(text: string, role: Role = "either"): Address {
    const address = this.named(text)?.address ?? readAddress(text, role);
    if (address) return address;
    const owner = /\.PV$/i.test(text) ? this.named(text.slice(0, -3))?.address : undefined;
    if (owner?.area === "TC") return presentValueOf(owner);
    const names = [...this.#byName.values()].map(({ name = "" }) => name);
    return refuse(
      `${quote(text)} is neither an address nor a symbol.`,
      suggest(text, names) ??
        "Addresses look like 00002, HR 0015 or DM 0100; a symbol needs its table among the files.",
    );
  }
}

export const presentValueOf = ({ bit: _, ...word }: Address): Address => word;
