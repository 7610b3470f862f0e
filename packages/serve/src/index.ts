export { retainedMemory } from "./retained";
export { describeTraffic } from "./traffic";
