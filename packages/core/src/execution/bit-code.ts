/**
 * Bits as JavaScript expressions. Each is one bit of a 32-bit value, at any position and perhaps inverted, and its other
 * bits mean nothing. Joining moves the result so far to the next contact's position, not the contact to bit 0, which
 * takes a processor two instructions in place of three.
 */

export interface BitCode {
  readonly code: string;
  readonly at: number;
  readonly inverted: boolean;
}

export const bitCode = (code: string, at = 0, inverted = false): BitCode => ({ code, at, inverted });
export const OFF = bitCode("0");

/** The expression with the bit at another position, and in the given polarity. */
export function moved({ code, at, inverted }: BitCode, to: number, toInverted = false): string {
  const shifted = at === to ? code : `(${code}${at > to ? ">>" : "<<"}${Math.abs(at - to)})`;
  return inverted === toInverted ? shifted : `~${shifted}`;
}

export function joined(left: BitCode, join: "and" | "or", right: BitCode): BitCode {
  // Between inverted values AND and OR change places.
  const sign = (join === "and") === right.inverted ? "|" : "&";
  return { ...right, code: `(${moved(left, right.at, right.inverted)}${sign}${right.code})` };
}

/** Bits as those of one number, the first lowest. */
export const packed = (bits: readonly BitCode[]): string =>
  bits.map((bit, position) => `${moved(bit, position)}&${1 << position}`).join("|");
