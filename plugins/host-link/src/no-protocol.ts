/** No-protocol mode (W303 8-3): bytes are gathered into a frame, which waits for RXD. */

import { defineProtocol, type PortContext } from "@rungback/core";
import { toBcd } from "@rungback/ladder";
import { showReadiness } from "./readiness";

interface NoProtocolState {
  data: string;
  started: boolean;
  complete: boolean;
}

export const emptyReception = (): NoProtocolState => ({ data: "", started: false, complete: false });

function receive(state: NoProtocolState, port: PortContext, bytes: string): void {
  const { startCode, endCode, frameLength } = port.settings;
  let { data, started, complete } = state;
  for (const byte of bytes) {
    if (complete) port.setFlags({ overflow: true });
    else if (startCode !== "" && !started) started = byte === startCode;
    else {
      data += byte;
      const ended = endCode !== "" && data.endsWith(endCode);
      // A CR that may be the first half of CR LF does not fill the frame yet.
      const mayEnd = endCode.length === 2 && byte === endCode[0] && data.length === frameLength;
      complete = ended || (data.length >= frameLength && !mayEnd);
      if (complete) data = (ended ? data.slice(0, -endCode.length) : data).slice(0, frameLength);
    }
  }
  if (complete && !state.complete) port.note("reception complete", data);
  Object.assign(state, { data, started, complete });
  port.setFlags({ complete, counter: toBcd(data.length) });
}

export const NO_PROTOCOL = defineProtocol<NoProtocolState>({
  name: "no-protocol mode",
  modes: [1],

  initialState(port) {
    showReadiness(port);
    return emptyReception();
  },

  service(state, port) {
    const bytes = port.take();
    if (bytes !== "") receive(state, port, bytes);
    showReadiness(port);
  },
});
