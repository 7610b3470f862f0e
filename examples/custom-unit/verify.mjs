// Run with `node verify.mjs`, where rungback is installed. It throws if the Unit would not survive rewind and replay.
import { verifyUnit } from "rungback";
import { counter } from "./counter.mjs";

verifyUnit(counter);
console.log("The Unit is deterministic and replayable.");
