/** FPD: times how long the rung that follows stays OFF, and names the contact to blame (W303 5-25-12). */

import { type Address, isBcd, padDigits } from "@rungback/ladder";
import type { Cpu } from "../cpu/cpu";
import { raiseFailure } from "../cpu/errors";
import { showMessage } from "../cpu/messages";
import { operandsOf, type Site } from "../execution/site";
import { AR } from "../memory/system";
import { MILLISECOND } from "../time";
import { hasBit } from "./bits";

const UNIT = 100 * MILLISECOND;
const AS_TEXT = 15;
const [ADDRESS_STORED, NORMALLY_CLOSED] = [0x8000, 0x4000];
const [IDLE, TIMING, TIMED_OUT] = [0, 1, 2];

/** The contacts from the next LD up to the next coil, and that coil. */
function diagnosedLogic({ program: { sites } }: Cpu, fpd: Site): { contacts: Site[]; coil?: Site } {
  const contacts: Site[] = [];
  for (let address = fpd.address + 1; address < sites.length; address++) {
    const site = sites[address] as Site;
    const { behaviour } = site;
    if (behaviour.kind === "contact" && (contacts.length > 0 || behaviour.join === "load")) contacts.push(site);
    else if (behaviour.kind === "coil" && contacts.length > 0) return { contacts, coil: site };
  }
  return { contacts };
}

function addressCode({ area, word, bit = 0, counter }: Address): number {
  const place = (word << 4) | (bit ^ 8);
  if (area === "TC") return 0x9400 | (counter ? 0x200 : 0) | word;
  if (area === "HR") return 0x9800 | place;
  if (area === "LR") return 0x9000 | place;
  return (word < 256 ? 0x8000 : 0xa000) | (place & 0xfff);
}

function addressText({ area, word, bit = 0, counter }: Address, normallyClosed: boolean): number[] {
  const digits = area === "TC" ? word : word * 100 + bit;
  const letter = area === "TC" ? (counter ? "C" : "T") : area === "HR" || area === "LR" ? area[0] : undefined;
  const text = ` ${letter ?? ""}${padDigits(digits, letter ? 4 : 5)}-${Number(normallyClosed)}`;
  return [0, 2, 4, 6].map((index) => (text.charCodeAt(index) << 8) | text.charCodeAt(index + 1));
}

function storeCulprit(cpu: Cpu, contacts: readonly Site[], asText: boolean, d: number): void {
  const isInverted = ({ behaviour }: Site) => behaviour.kind === "contact" && behaviour.inverted;
  const culprit = contacts.find((site) => cpu.memory.readBit(site.a) === isInverted(site));
  const operand = culprit?.instruction.operands[0];
  if (!culprit || operand?.kind !== "address" || operand.address.area === "AR" || operand.address.area === "TR") {
    cpu.write(d, 0);
    return;
  }
  const closed = isInverted(culprit);
  const place = asText ? addressText(operand.address, closed) : [addressCode(operand.address)];
  cpu.writeBlock(d, [ADDRESS_STORED | (closed ? NORMALLY_CLOSED : 0), ...place]);
}

/** The private words hold the phase, then the start in milliseconds. */
export function detectFailurePoint(cpu: Cpu, site: Site, on: number): void {
  const { memory } = cpu;
  const phase = memory.peek(site.own);
  if (!on && phase !== TIMED_OUT) {
    memory.store(site.own, IDLE);
    return;
  }
  const [c, t, d] = operandsOf(cpu, site);
  const [control, limit] = [cpu.read(c), cpu.readBcd(t) * UNIT];
  cpu.check(isBcd(control & 0xff));
  if (!cpu.checkWritable(d, hasBit(control, AS_TEXT) ? 9 : 2)) return;
  const { contacts, coil } = diagnosedLogic(cpu, site);
  if (!on || (coil && memory.readBit(coil.a))) {
    if (phase === TIMED_OUT) cpu.write(d, cpu.read(d) & ~ADDRESS_STORED);
    if (on) cpu.setCarry(false);
    memory.store(site.own, IDLE);
    return;
  }
  const startWords = [1, 2, 3];
  if (phase === IDLE) {
    const start = Math.floor(cpu.time() / MILLISECOND);
    for (const word of startWords) memory.store(site.own + word, Math.floor(start / 0x10000 ** (word - 1)) & 0xffff);
  }
  const start =
    startWords.reduce((sum, word) => sum + memory.peek(site.own + word) * 0x10000 ** (word - 1), 0) * MILLISECOND;
  let late = cpu.reached(start + limit + 1);
  if (late && memory.readBit(AR.fpdTeaching) && !cpu.isConstant(t)) {
    cpu.checkWritable(t, 1);
    cpu.writeBcd(t, Math.min(9999, Math.ceil((1.5 * (cpu.time() - start)) / UNIT)));
    late = false;
  }
  memory.store(site.own, late ? TIMED_OUT : TIMING);
  cpu.setCarry(late);
  if (!late) return;
  storeCulprit(cpu, contacts, hasBit(control, AS_TEXT), d);
  if (phase === TIMED_OUT) return;
  if ((control & 0xff) !== 0) raiseFailure(cpu.machine, control & 0xff, false);
  if (hasBit(control, AS_TEXT)) showMessage(cpu.machine, d + 1);
}
