/** The public API. All that is named here is kept in every later release; docs/api.md describes it. */

export type {
  CalendarTime,
  CassetteOptions,
  Duration,
  Execution,
  Input,
  InstructionDefinition,
  Mode,
  PlainData,
  PlcAccess,
  PlcError,
  Plugin,
  PortContext,
  ProtocolDefinition,
  Snapshot,
  StateReader,
  TerminalSpec,
  TwinEvent,
  UnitContext,
  UnitDefinition,
  UnitOptions,
  Value,
} from "@rungback/core";
export {
  CONTRIBUTIONS,
  defineInstruction,
  definePlugin,
  defineProtocol,
  defineUnit,
  field,
  formatDuration,
  parseDuration,
} from "@rungback/core";
export { fromBcd, operand, type Problem, type Program, type ProgramFile, RungbackError, toBcd } from "@rungback/ladder";
export {
  definePlantModel,
  type Pacing,
  type Plant,
  type PlantEvent,
  type PlantIo,
  type PlantModel,
  pace,
} from "@rungback/plant";
export {
  type Cause,
  type Difference,
  type Explanation,
  type History,
  type Recording,
  recordingBytes,
  type Step,
  type Timeline,
  type Twin,
  type TwinOptions,
} from "@rungback/recorder";
export { z } from "zod";
export { createPlant, createTwin, type PlantOptions, readProgram, readRecording } from "./create";
export { verifyUnit } from "./verify-unit";
