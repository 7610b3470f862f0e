// Run with `node verify.js`, where rungback is installed. It throws if the Unit would not survive rewind and replay.
import { verifyUnit } from "rungback";
import { counter } from "./counter.js";

verifyUnit(counter);
console.log("The Unit is deterministic and replayable.");
