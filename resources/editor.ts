// The editor's definitions of the nodes. Each node's HTML file registers its own.
import * as basic from "./dialogs/basic.js";
import { command } from "./dialogs/command.js";
import { config } from "./dialogs/config.js";
import { cue } from "./dialogs/cue.js";
import { dmx } from "./dialogs/dmx.js";
import { mqtt } from "./dialogs/mqtt.js";
import { osc } from "./dialogs/osc.js";

Object.assign(window, { projectorNodes: { ...basic, command, config, cue, dmx, mqtt, osc } });
