export { loadPlugins } from "./modules";
export * from "./plc-entry";
export * from "./project";
