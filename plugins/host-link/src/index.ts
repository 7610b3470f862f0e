import { definePlugin } from "@rungback/core";
import { HOST_LINK } from "./host-link";
import { INSTRUCTIONS } from "./instructions";
import { NO_PROTOCOL } from "./no-protocol";
import { ONE_TO_ONE } from "./one-to-one";
import { HOST_LINK_UNITS } from "./units";

export { fcs, frame } from "./frames";
export { hangUp } from "./host-link";

export const hostLink = definePlugin({
  name: "host-link",
  version: "1",
  protocols: [HOST_LINK, NO_PROTOCOL, ONE_TO_ONE],
  instructions: INSTRUCTIONS,
  units: HOST_LINK_UNITS,
});
