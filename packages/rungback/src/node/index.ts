/** The part of the public API that needs files and sockets. */

import type { Plant } from "@rungback/plant";
import { type Overrides, openProject } from "@rungback/plant/node";
import type { Recording } from "@rungback/recorder";
import { openRecordingFile } from "@rungback/recorder/node";
import type { PluginsOption } from "../create";
import { withStandardPlugins } from "../standard-plugins";

export { type RecordingFile, recordTo } from "@rungback/recorder/node";

/** A new plant from a project file, its folder, or program files. `options` apply to each of its PLCs. */
export async function loadPlant(paths: string | readonly string[], options: Overrides = {}): Promise<Plant> {
  const project = await openProject([paths].flat(), options.encoding);
  return project.start({ ...options, plugins: withStandardPlugins(options.plugins) });
}

export const openRecording = (file: string, { plugins }: PluginsOption = {}): Recording =>
  openRecordingFile(file, withStandardPlugins(plugins));
