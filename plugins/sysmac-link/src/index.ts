import { definePlugin } from "@rungback/core";
import { RECV, SEND } from "./instructions";
import { LINK_UNITS } from "./unit";

export const sysmacLink = definePlugin({
  name: "sysmac-link",
  version: "1",
  units: LINK_UNITS,
  instructions: [SEND, RECV],
});
