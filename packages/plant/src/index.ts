export * from "./memory-file";
export { definePlantModel, type PlantIo, type PlantModel } from "./model";
export * from "./pace";
export * from "./plant";
export * from "./project-schema";
export type { Cable } from "./wiring";
export * from "./yaml-file";
