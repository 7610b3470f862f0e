import { render } from "preact";
import { useMemo } from "preact/hooks";
import type { Frame } from "../protocol";
import { LadderView } from "./ladder/ladder-view";
import { asMnemonics } from "./ladder/model";
import { ConsolePanel } from "./panels/console";
import { PortsPanel, UsesPanel } from "./panels/lists";
import { RackPanel } from "./panels/rack";
import { MemoryPanel, WatchPanel } from "./panels/values";
import { WhyPanel } from "./panels/why";
import { connected, frame, goTo, isPast, type Loaded, loaded, message, poll, TABS, tab } from "./store";
import "./styles/base.css";
import "./styles/ladder.css";
import "./styles/panels.css";
import "./styles/timeline.css";
import { Timeline } from "./timeline";
import { openFiles, TopBar } from "./top-bar";
import { stepCycle, stepInstruction, togglePlay } from "./transport";
import { Trends } from "./trends";

const PANELS = {
  Why: WhyPanel,
  Watch: WatchPanel,
  Memory: MemoryPanel,
  Rack: RackPanel,
  Ports: PortsPanel,
  Console: ConsolePanel,
  Uses: UsesPanel,
};
const MOST_SUGGESTIONS = 1000;

function Workspace(props: { frame: Frame; context: Loaded }) {
  const Panel = PANELS[tab.value];
  const { symbols } = props.context.program;
  const suggestions = useMemo(
    () => (
      <datalist id="symbols">
        {symbols.slice(0, MOST_SUGGESTIONS).map(({ name }, index) => name && <option key={index} value={name} />)}
      </datalist>
    ),
    [symbols],
  );
  return (
    <div class={isPast.value ? "studio past" : "studio"}>
      <TopBar {...props} />
      <LadderView {...props} />
      <aside>
        <div role="tablist">
          {TABS.map((name, index) => (
            <button
              key={name}
              type="button"
              role="tab"
              aria-selected={tab.value === name}
              title={String(index + 1)}
              onClick={() => {
                tab.value = name;
              }}
            >
              {name}
            </button>
          ))}
        </div>
        <div role="tabpanel">
          <Panel {...props} />
        </div>
      </aside>
      <Trends frame={props.frame} />
      <Timeline frame={props.frame} />
      {suggestions}
    </div>
  );
}

function App() {
  return (
    <>
      {frame.value && loaded.value && <Workspace frame={frame.value} context={loaded.value} />}
      {!connected.value && (
        <div class="message" role="alert">
          The connection to Rungback is lost. This page keeps what it shows, and goes on when the connection is back.
        </div>
      )}
      {connected.value && message.value && (
        <div class="message" role="alert">
          <span>{message.value}</span>
          <button
            type="button"
            onClick={() => {
              message.value = undefined;
            }}
          >
            Dismiss
          </button>
        </div>
      )}
    </>
  );
}

function onKey(event: KeyboardEvent): void {
  const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
  const target = event.target as Element;
  const step = (direction: 1 | -1) => () => (shiftKey ? stepInstruction(direction) : stepCycle(direction));
  const actions: Record<string, () => unknown> = {
    " ": togglePlay,
    ArrowLeft: step(-1),
    ArrowRight: step(1),
    Home: () => goTo(0),
    End: () => goTo(),
    "/": () => document.getElementById("search")?.focus(),
    m: () => {
      asMnemonics.value = !asMnemonics.value;
    },
    Escape: () => {
      message.value = undefined;
    },
    ...Object.fromEntries(
      TABS.map((name, index) => [
        index + 1,
        () => {
          tab.value = name;
        },
      ]),
    ),
  };
  const isTaken =
    target.matches(".unit input, input:not([type=range]), select") ||
    (key === " " && target.matches("button, summary"));
  if (isTaken || ctrlKey || metaKey || altKey || !Object.hasOwn(actions, key)) return;
  event.preventDefault();
  actions[key]?.();
}

addEventListener("keydown", onKey);
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  void openFiles(event.dataTransfer?.files);
});
render(<App />, document.getElementById("app") as HTMLElement);
void poll();
