// While the infeed belt runs, a box passes the photo-eye every second.
import { definePlantModel } from "rungback";

export default definePlantModel({
  step: "20ms",
  initialState: { travel: 0 },

  update(io, belt) {
    if (io.get("infeed/Belt")) belt.travel += io.dt;
    io.set("infeed/Eye", belt.travel % 1 > 0.8);
  },
});
