import { definePlugin } from "@rungback/core";
import { PID } from "./instruction";
import { pidUnit } from "./unit";

export const pid = definePlugin({
  name: "pid",
  version: "1",
  instructions: [PID],
  units: [pidUnit("C200H-PID01", false), pidUnit("C200H-PID02", false), pidUnit("C200H-PID03", true)],
});
