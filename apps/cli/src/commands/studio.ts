import type { Command } from "commander";
export const studioCommand = (program: Command): Command => program;
