/** The compound read: QQMR stores a list of items, and QQIR reads them (W303 10-3-35, 10-3-36). */

import type { PlcAccess } from "@rungback/core";
import { type Address, AREA_WORDS, DM_LAYOUT, formatWord } from "@rungback/ladder";
import { type Command, decimal, demand, namedWord } from "./command";

const ITEM_LENGTH = 10;
const [MOST_ITEMS, MOST_WITH_EM] = [128, 100];

/** The bit, the word or both that an item reads. */
function placesOf(item: string): Address[] {
  const [name, digits, format] = [item.slice(0, 4), item.slice(4, 8), item.slice(8)];
  if (name === "DM  ") return [{ area: "DM", word: decimal(digits, DM_LAYOUT.expansion - 1, "the word") }];
  if (/^EM( {2}|0[0-2])$/.test(name))
    return [
      {
        area: "EM",
        word: decimal(digits, AREA_WORDS.EM - 1, "the word"),
        ...(name !== "EM  " && { bank: Number(name[3]) }),
      },
    ];
  const word = namedWord(item);
  if (word.area === "TC") return format === "CH" ? [{ ...word, bit: 0 }, word] : [{ ...word, bit: 0 }];
  return [format === "CH" ? word : { ...word, bit: decimal(format, 15, "the bit") }];
}

const valueAt = (plc: PlcAccess, place: Address) =>
  place.bit === undefined ? formatWord(plc.read(place, 1)[0] ?? 0) : plc.isOn(place) ? "1" : "0";

export const COMPOUND_COMMANDS: Readonly<Record<string, Command>> = {
  QQMR: {
    title: "register a compound read",
    length: { fields: 0, item: 1 },
    run({ session, text, offset }) {
      if (offset === 0) session.compound = [];
      const items = offset > 0 ? text.replace(/^,/, "") : text;
      for (let at = 0; at < items.length; at += ITEM_LENGTH + 1) {
        const item = items.slice(at, at + ITEM_LENGTH);
        demand(item.length === ITEM_LENGTH, "14", "an item has ten characters");
        const places = [...session.compound, item].flatMap(placesOf);
        demand(
          places.length <= (places.some(({ area }) => area === "EM") ? MOST_WITH_EM : MOST_ITEMS),
          "18",
          "too many items",
        );
        demand((items[at + ITEM_LENGTH] ?? ",") === ",", "14", "a comma stands between items");
        session.compound.push(item);
      }
      return undefined;
    },
  },

  QQIR: {
    title: "compound read",
    length: 0,
    run({ session }) {
      demand(session.compound.length > 0, "19", "QQMR has registered nothing");
      return session.compound.length;
    },
    items: ({ plc, session: { compound } }, first, count) =>
      compound.slice(first, first + count).map(
        (item, index) =>
          placesOf(item)
            .map((place) => valueAt(plc, place))
            .join("") + (first + index < compound.length - 1 ? "," : ""),
      ),
  },
};
