import { definePlugin } from "@rungback/core";
import { NT_LINK } from "./link";
import { terminal } from "./terminal";

export type { Shown, State as TerminalState } from "./panel";

export const ntLink = definePlugin({
  name: "nt-link",
  version: "1",
  protocols: [NT_LINK],
  units: [
    ...["NT21", "NT31", "NT631"].map((model) => terminal(model, false)),
    ...["NT30", "NT620"].map((model) => terminal(model, true)),
  ],
});
