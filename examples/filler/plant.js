// The machine around the PLC: bottles on a conveyor, a nozzle, and an air supply that dips once.
import { definePlantModel } from "rungback";

const SPACING = 0.6; // metres between bottles
const [NOZZLE_FROM, NOZZLE_TO] = [0.4, 0.5];

export default definePlantModel({
  step: "10ms",
  initialState: { position: 0, level: 0 },

  update(io, bottle) {
    if (io.get("Conveyor")) bottle.position += 0.25 * io.dt;
    if (bottle.position >= SPACING) Object.assign(bottle, { position: 0, level: 0 });
    const underNozzle = bottle.position >= NOZZLE_FROM && bottle.position < NOZZLE_TO;
    if (underNozzle && io.get("FillValve")) bottle.level += 0.4 * io.dt;

    io.set("BottlePresent", underNozzle);
    io.set("BottleFull", underNozzle && bottle.level >= 1);
    io.set("AirOK", io.time < 29.5 || io.time > 34);
    // The operator presses Start once; after that the button is free for others.
    if (io.time > 0.1 && io.time < 0.5) io.set("Start", io.time < 0.4);
  },
});
