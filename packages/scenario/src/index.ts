export * from "./coverage";
export * from "./results";
