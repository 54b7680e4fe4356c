import type { DefinitionId } from "../schema.js";

/** The options that tell a command from the others of its name. One that is not listed goes by its name alone. */
const NAMED_BY: ReadonlyMap<string, readonly string[]> = new Map([
  ["damcache", ["1"]],
  ["damchlmt", ["1"]],
  ["damfile", ["1"]],
  ["dcbindht", ["-h"]],
  ["dcmarea", ["-m", "-g"]],
  ["dcprcport", ["-w"]],
  ["dcsvgdef", ["-g"]],
  ["dcsvstart", ["-u", "-m"]],
  ["istdef", ["1"]],
  ["jnladdfg", ["-g"]],
  ["jnladdpf", ["-g", "-e"]],
  ["mcfaalcap", ["-n name"]],
  ["mcfmcname", ["-s mcfsvname"]],
  ["mcfmqgid", ["-q quegrpid"]],
  ["mcfmsvg", ["-g servgrpn"]],
  ["mcftalccn", ["-c"]],
  ["mcftalcle", ["-l"]],
  ["mcftbuf", ["-g groupno"]],
  ["mcftgrpcn", ["-g"]],
  ["mqcgwpnam", ["-n"]],
  ["mqttbuf", ["-g groupno"]],
  ["namnlfil", ["1"]],
  ["quegrp", ["-g"]],
  ["rtsput", ["-u", "-s", "-v", "-o", "-b"]],
  ["scdsvcdef", ["-c"]],
  ["schedule scdbufgrp", ["-g"]],
  ["schedule scdmulti", ["-g"]],
  ["tamtable", ["1"]],
  ["trnrmid", ["-n"]],
  ["trnstring", ["-n"]],
  ["utoterm", ["1"]],
  ["xarfile", ["-t"]],
  ["xatsrvadd", ["-s"]],
]);

export function namingKeysOf(definition: DefinitionId, command: string): readonly string[] {
  return NAMED_BY.get(`${definition} ${command}`) ?? NAMED_BY.get(command) ?? [];
}
