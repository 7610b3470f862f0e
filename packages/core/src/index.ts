export * from "./configuration";
export type { CalendarTime } from "./cpu/calendar";
export { CASSETTE_MODELS, type Cassette } from "./cpu/cassette";
export { Lock } from "./cpu/cpu";
export type { TraceSample } from "./cpu/data-trace";
export { type PlcError, SYSTEM_ERROR_CODES } from "./cpu/errors";
export { BATTERY_STATES, DIP, MODES, type Mode } from "./cpu/status";
export * from "./event-stream";
export * from "./events";
export type { Operands } from "./execution/operands";
export type { Site } from "./execution/site";
export type { InstructionProbe } from "./execution/tracer";
export { checkInput } from "./inputs/apply";
export { type Input, type InputOf, isProgram } from "./inputs/schema";
export { byteOf, bytesOf, digitOf, hasBit, signed, times, withByte, withField } from "./instructions/bits";
export * from "./machine";
export { addressAt, BIT_WORDS, bitIndex, completionFlag, hasWord, REGION, wordIndex } from "./memory/map";
export { type Changes, imageWord, type MemoryImage, PAGE_WORDS, samePage } from "./memory/memory";
export { isReadOnlyWord, SR, SR_WORD } from "./memory/system";
export { namesOf } from "./names";
export * from "./plain-data";
export * from "./plc";
export * from "./plugins/catalog";
export {
  defineInstruction,
  type Execution,
  type InstructionCpu,
  type InstructionDefinition,
} from "./plugins/instruction";
export { PluginError } from "./plugins/part";
export type { CpuState, PlcAccess } from "./plugins/plc-access";
export * from "./plugins/plugin";
export { portName } from "./ports/built-in";
export { Port } from "./ports/port";
export * from "./ports/protocol";
export type { PortSettings } from "./ports/settings";
export * from "./reader";
export * from "./snapshot";
export * from "./time";
export * from "./units/definition";
export { compareIoTable, EMPTY_SLOT } from "./units/io-table";
export { MountedUnit } from "./units/mounted-unit";
export { PLACE_KEYS, type UnitOptions } from "./units/placement";
export * from "./units/signals";
export { type Terminal, terminalValue } from "./units/terminals";
export * from "./validation";
export * from "./values";
