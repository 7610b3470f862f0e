/** Rack-mounted Host Link Units. Each has one port, `hostlink0` or `hostlink1` by its operating level. */

import { defineUnit, field } from "@rungback/core";
import { toBcd } from "@rungback/ladder";
import * as z from "zod";

const BAUD_RATES = [1200, 2400, 4800, 9600, 19_200];
/** 7 data bits, even parity, 2 stop bits. */
const FORMAT = 0x0300;
const LEVELS = [
  { readyFlag: "26705", mountedFlag: "AR 2414" },
  { readyFlag: "26713", mountedFlag: "AR 2413" },
] as const;

const SETTINGS = z.strictObject({
  level: field.integer(0, 1).default(0),
  node: field.integer(0, 31).default(0),
  baudRate: field
    .integer(1200, 19_200)
    .refine((rate) => BAUD_RATES.includes(rate), `must be one of ${BAUD_RATES.join(", ")}.`)
    .default(9600),
});

export const HOST_LINK_UNITS = ["C200H-LK101", "C200H-LK201", "C200H-LK202"].map((model) =>
  defineUnit({
    model,
    title: "Host Link Unit",
    settings: SETTINGS,
    words: { kind: "none" },
    ports: ({ level, node, baudRate }) => [
      {
        name: `hostlink${level}`,
        setup: [0x0001, FORMAT | BAUD_RATES.indexOf(baudRate), 0, toBcd(node), 0],
        readyFlag: LEVELS[level]?.readyFlag,
      },
    ],
    serviceTime: "6ms",
    servicedAs: "host-link",
    claim: ({ level }) => `Host Link operating level ${level}`,
    initialState: () => ({}),
    service: (_, { settings }, plc) => plc.setBit(LEVELS[settings.level]?.mountedFlag ?? "", true),
  }),
);
