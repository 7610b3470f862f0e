// A tank of water with a heater, which loses heat to the room.
import { definePlantModel } from "rungback";

const ROOM = 20; // degrees
const FULL_POWER_RISE = 90; // degrees above the room, in the end
const TIME_CONSTANT = 120; // seconds

export default definePlantModel({
  step: "100ms",
  initialState: { temperature: ROOM },

  update(io, tank) {
    const power = Math.max(0, (io.get("heater.out1") - 4) / 16);
    tank.temperature += ((ROOM + power * FULL_POWER_RISE - tank.temperature) * io.dt) / TIME_CONSTANT;
    io.set("sensor.in1", 4 + (16 * tank.temperature) / 100);
  },
});
