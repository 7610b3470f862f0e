export { CLIENT_LIMITS } from "./clients";
export * from "./listen";
export * from "./modbus-server";
export * from "./ties";
