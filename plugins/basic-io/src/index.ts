import { definePlugin } from "@rungback/core";
import { inputUnit } from "./input-unit";
import { INPUT_MODELS, INTERRUPT_MODELS, OUTPUT_MODELS } from "./models";
import { outputUnit } from "./output-unit";

export const basicIo = definePlugin({
  name: "basic-io",
  version: "1",
  units: [
    ...INPUT_MODELS.map((model) => inputUnit(model)),
    ...INTERRUPT_MODELS.map((model) => inputUnit(model, true)),
    ...OUTPUT_MODELS.map(outputUnit),
  ],
});
