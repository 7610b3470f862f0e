/** A span of the past as the events that it gave when it was live. */

import { EventStream, Machine, scanEvent, type TwinEvent } from "@rungback/core";
import type { Observable } from "rxjs";
import type { Past } from "./past";
import { Player } from "./player";

/** Cycles `from` to `to`, each with the inputs that came before it. Without `to`, all up to the present. */
export function replay(
  past: Past,
  from: number,
  to: number | undefined,
  level: "all" | "changes",
): Observable<TwinEvent> {
  const first = past.checkCycle(Math.max(0, from - 1));
  if (to !== undefined) past.checkCycle(to);
  return new EventStream<TwinEvent>(console.error, (subscriber) => {
    const { configuration, catalog } = past.tape;
    const player = new Player(past.tape).seek(first);
    const { machine } = player;
    const deliver = () => {
      for (const event of machine.events.splice(0)) subscriber.next(event);
      return subscriber.closed;
    };
    // What the first power-up reported lies before the first checkpoint.
    if (first === 0) machine.events = new Machine(configuration, catalog).events;
    machine.listen(level);
    const visit = () => {
      if (level === "all") machine.events.push(scanEvent(machine, (cycle) => past.at(cycle)));
      return deliver();
    };
    past.walk(first, to ?? past.lastCycle, false, visit, player);
    if (to === undefined && !subscriber.closed) player.applyInputs();
    deliver();
    subscriber.complete();
  });
}
