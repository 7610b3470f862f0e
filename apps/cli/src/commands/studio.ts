import { unwatchFile, watchFile } from "node:fs";
import { basename } from "node:path";
import { openProject } from "@rungback/plant/node";
import type { Recording } from "@rungback/recorder";
import { isFolder, isRecordingFile } from "@rungback/recorder/node";
import { LOOPBACK } from "@rungback/serve/node";
import { plantFrom, Session, serveStudio } from "@rungback/studio";
import type { Command } from "commander";
import {
  builtInExample,
  interrupted,
  loadPlant,
  loadRecording,
  overridesOf,
  packageFile,
  pluginsOf,
  startPlant,
} from "../load";
import { type LoadFlags, tcpPort, withLoadOptions } from "../options";
import { notify, print } from "../output";
import { type ServiceFlags, startServices, withServiceOptions } from "../services";

interface Flags extends LoadFlags, ServiceFlags {
  readonly port?: number;
  readonly paused?: boolean;
}

const USUAL_PORT = 8200;
const WATCH_INTERVAL = 300;

/** A changed file starts a new branch. If it does not load, what was running goes on. */
function reloadOnChange(
  session: Session,
  watched: readonly string[],
  files: readonly string[],
  flags: Flags,
): () => void {
  const { title } = session.branch;
  const reload = async () => {
    try {
      const [plant, { playing, speed }] = [await loadPlant(files, flags), session];
      session.add(`Reload ${session.branches.length}`, title, plant);
      session.tell("A file changed, so it was loaded anew. The run before is still among the branches.");
      if (playing) session.play("", speed);
    } catch (error) {
      session.tell(`A file changed, but it does not load. ${(error as Error).message}`);
    }
  };
  for (const file of watched) watchFile(file, { interval: WATCH_INTERVAL }, reload);
  return () => {
    for (const file of watched) unwatchFile(file);
  };
}

async function studio(given: string[], flags: Flags): Promise<void> {
  const files = given.length > 0 ? given : [builtInExample()];
  const [first = ""] = files;
  const recording = !isFolder(first) && isRecordingFile(first) ? await loadRecording(first, flags) : undefined;
  const project = recording ? undefined : await openProject(files, flags.encoding);
  const session = new Session([...(await pluginsOf(flags)), ...(project?.plugins ?? [])]);
  const title = given.length > 0 ? files.map((file) => basename(file)).join(", ") : "Bottle filler (example)";
  session.add(
    recording ? "Recording" : "Original",
    title,
    project ? startPlant(project, await overridesOf(flags)) : plantFrom(recording as Recording),
  );
  if (recording?.notices[0]) session.tell(recording.notices[0]);

  const ended = interrupted();
  // The servers follow the branch that is chosen.
  let services = Promise.resolve(await startServices(session.branch.plant, flags));
  session.onPlant = (plant) => {
    services = services
      .then((close) => close())
      .then(() => startServices(plant, flags))
      .catch((error: Error) => {
        session.tell(error.message);
        return async () => {};
      });
  };
  const stopWatching = reloadOnChange(session, project?.files ?? [], files, flags);
  try {
    const serve = (port: number) => serveStudio(session, packageFile("dist", "studio"), port);
    const server = await (flags.port === undefined ? serve(USUAL_PORT).catch(() => serve(0)) : serve(flags.port));
    if (!recording && !flags.paused) session.play("", 1);
    print(`http://${LOOPBACK}:${server.port}/`);
    notify("Studio is ready at that address. Ctrl-C stops it.");
    await ended;
    await server.close();
  } finally {
    session.pause();
    stopWatching();
    await (await services)();
  }
}

export const studioCommand = (program: Command): Command =>
  withLoadOptions(
    withServiceOptions(
      program
        .command("studio")
        .description("see the ladder run in a browser, and drag time backwards")
        .argument("[files...]", "program files, a project or a recording (default: the built-in example)")
        .option("--port <port>", `the TCP port of the page (default: ${USUAL_PORT}, or any that is free)`, tcpPort)
        .option("--paused", "do not start running"),
    ),
  ).action(studio);
