import { render } from "preact";
import { App } from "./app";
import { listenForRelease } from "./state/hold";
import { followFleet } from "./state/live";

render(<App />, document.body);
listenForRelease();
void followFleet();
