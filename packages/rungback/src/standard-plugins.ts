import { analogIo } from "@rungback/analog-io";
import { analogTimer } from "@rungback/analog-timer";
import { basicIo } from "@rungback/basic-io";
import { communicationsBoard } from "@rungback/communications-board";
import type { Plugin } from "@rungback/core";
import { hostLink } from "@rungback/host-link";
import { ntLink } from "@rungback/nt-link";
import { pid } from "@rungback/pid";
import { sysmacLink } from "@rungback/sysmac-link";

/** The plugins that every twin has, followed by a user's own. One with the name of a standard plugin replaces it. */
export const withStandardPlugins = (own: readonly Plugin[] = []): Plugin[] => [
  ...[basicIo, analogIo, analogTimer, pid, communicationsBoard, sysmacLink, ntLink, hostLink],
  ...[own].flat(),
];
