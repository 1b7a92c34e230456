import { defineParameterType } from "@cucumber/cucumber";
import { ROUTERS } from "../../spec-model/network/config.js";
import { EVENT_KINDS } from "../../spec-model/network/events.js";
import { list, numbers, port, ports } from "./parse.js";

function listOf(item: string): RegExp {
  return new RegExp(`none|(?:${item})(?:(?:,? and |, | )(?:${item}))*`);
}

function define(name: string, regexp: RegExp, transformer: (text: string) => unknown): void {
  defineParameterType({ name, regexp, transformer, useForSnippets: false });
}

define("port", /[EWNSUDL]/, port);
define("ports", listOf("[EWNSUDL]"), ports);
define("numbers", listOf("\\d+"), numbers);
define("names", listOf("[A-Z0-9][A-Za-z0-9]*"), list);
define("packets", listOf("[a-z]\\d+(?:\\.\\d+)?"), list);
define("kinds", listOf([...EVENT_KINDS, "offer"].join("|")), list);
define("mesh", /\d+x\d+(?:x\d+)?/, String);
define("router", new RegExp(ROUTERS.join("|")), String);
define(
  "options",
  /[a-z-]+ [\w.=-]+(?:,[\w.=-]+)*(?:(?:,? and |, )[a-z-]+ [\w.=-]+(?:,[\w.=-]+)*)*/,
  String,
);
