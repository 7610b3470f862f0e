import { definePlugin } from "@rungback/core";
import { BOARDS } from "./boards";
import { PMCR, PROTOCOL_MACRO } from "./protocol-macro";
import { SERIAL_DEVICE } from "./serial-device";

export const communicationsBoard = definePlugin({
  name: "communications-board",
  version: "1",
  units: [...BOARDS, SERIAL_DEVICE],
  protocols: [PROTOCOL_MACRO],
  instructions: [PMCR],
});
