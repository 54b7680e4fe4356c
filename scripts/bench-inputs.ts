import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import iconv from "iconv-lite";

const FILES_IN_NODE = 200;
const LINES_IN_SERVER = 25;

function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

function application(index: number, server = 0): string {
  return `mcfaalcap -n "name=ap${index} msgcnt=100" -g "servgrpn=group${server}" -v "servname=first"`;
}

function server(index: number): string[] {
  const settings = [
    `set service_group="group${index}"`,
    `set module="server${index}"`,
    'set service="first=first_entry",\\',
    '            "second=second_entry"',
    "set type=MHP",
    "set parallel_count=1,4\t# 常駐数と最大数",
    "set nice=5",
    "set hold_recovery=Y",
    "set schedule_priority=8",
    "set message_buflen=32768",
    "set message_store_buflen=1048576",
    "set trn_expiration_time=120",
    "set trn_expiration_time_suspend=F",
    "set atomic_update=Y",
    "set balance_count=3",
    "set critical=N",
    "trnrmid -n SHOPDB -i r1",
    "putenv LOG_LEVEL 2",
  ];
  const comments = range(LINES_IN_SERVER - settings.length).map((line) => `# 性能試験の結果に基づく設定 ${line}`);
  return [...comments, ...settings];
}

/** A valid whole node of 200 files and a little over 5,000 lines, in Shift_JIS. */
export function writeNode(directory: string): void {
  const system: Record<string, string[]> = {
    betranrc: ["# システム共通定義", "set node_id=nd01"],
    sysconf: ["dcsvstart -m _mu01"],
    sts: [1, 2].map((n) => `set sts_file_name_${n}="sts${n}","/fs${n}/sts${n}a","/fs${n + 1}/sts${n}b"`),
    prc: ["set prc_process_count=1000"],
    scd: ["set scd_server_count=256"],
    trn: ["set trn_tran_process_count=100", 'trnstring -n SHOPDB -i r1 -o "example"'],
    usrrc: ["set hold=N"],
  };
  const servers = range(FILES_IN_NODE - Object.keys(system).length - 2);
  const files = {
    ...system,
    usrconf: servers.map((index) => `dcsvstart -u sv${index}`),
    apli: servers.map((index) => application(index, index)),
    ...Object.fromEntries(servers.map((index) => [`sv${index}`, server(index)])),
  };
  for (const [name, lines] of Object.entries(files)) writeLines(directory, name, lines);
}

export function writeFleet(directory: string, nodes: number): void {
  for (const index of range(nodes)) writeNode(join(directory, `node${index}`, "conf"));
}

/** The same fleet, with an edit to usrrc that reaches every server. */
export function writeChangedFleet(directory: string, nodes: number): void {
  writeFleet(directory, nodes);
  for (const index of range(nodes)) writeLines(join(directory, `node${index}`, "conf"), "usrrc", ["set hold=Y"]);
}

/** A line of a definition as one pair of YAML, with the same names and values. */
function toYaml(line: string, index: number): string {
  if (line.startsWith("#")) return line;
  const [statement = "", comment] = line.split("\t");
  const [name, ...values] = statement.replace(/^set /, "").match(/[^\s"=,\\]+/g) ?? [];
  const value = values.length === 1 ? values[0] : `[${values.join(", ")}]`;
  return `${name}_${index}: ${value}${comment ? `  ${comment}` : ""}`;
}

/** For the peer: a valid YAML file for each file of a folder, line for line. */
export function writeYamlTwin(folder: string, twin: string): void {
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true }).filter((each) => each.isFile())) {
    const file = join(entry.parentPath, entry.name);
    const lines = iconv.decode(readFileSync(file), "cp932").trimEnd().split("\n");

    const path = join(twin, `${relative(folder, file)}.yaml`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${lines.map(toYaml).join("\n")}\n`);
  }
}

export function writeApplications(directory: string, count: number): void {
  writeLines(
    directory,
    "apli",
    range(count).map((index) => application(index)),
  );
}

export function writeModelChain(directory: string, count: number): void {
  const derived = (index: number): string => `mcfaalcap -n "name=ap${index}" -N "modelname=ap${index - 1}"`;
  writeLines(
    directory,
    "apli",
    range(count).map((index) => (index === 0 ? application(0) : derived(index))),
  );
}

export function writeWrongLines(directory: string, count: number): void {
  const mistakes = [
    (index: number) => `set prc_proces_count${index}x=1`,
    (index: number) => `set prc_process_count=${20000 + index}`,
    (index: number) => `set prc_coresave_path="/core/${index}`,
    (index: number) => `set term_watch_time ${index}`,
    (index: number) => `SET prc_corecompress＝y${index}`,
  ];
  writeLines(
    directory,
    "prc",
    range(count).flatMap((index) => mistakes[index % mistakes.length]?.(index) ?? []),
  );
}

function writeLines(directory: string, name: string, lines: readonly string[]): void {
  mkdirSync(directory, { recursive: true });
  writeFileSync(join(directory, name), iconv.encode(`${lines.join("\n")}\n`, "cp932"));
}

/** Declared nodes of one system, two on each host, that share a layer of twenty servers. */
export function writeDeclaredFleet(directory: string, count: number): void {
  const servers = range(20);
  writeLines(join(directory, "common"), "sysconf", ["set ha_conf=N"]);
  writeLines(
    join(directory, "common"),
    "usrconf",
    servers.map((index) => `dcsvstart -u sv${index}`),
  );
  writeLines(join(directory, "common"), "trn", [
    "set trn_tran_process_count=100",
    'trnstring -n SHOPDB -i r1 -o "example"',
  ]);
  for (const index of servers) writeLines(join(directory, "common"), `sv${index}`, server(index));
  const nodes = range(count).map((index) => {
    const folder = join(directory, "hosts", `node${index}`);
    const identity = [
      `set node_id=${nodeId(index)}`,
      `set system_id=s${index % 2}`,
      `set name_port=${10000 + (index % 2)}`,
    ];
    writeLines(folder, "betranrc", [...identity, 'set all_node="host0:10000"']);
    writeLines(
      folder,
      "sts",
      [1, 2].map((n) => `set sts_file_name_${n}="sts${n}","/${index}/fs${n}/sts${n}a","/${index}/fs${n + 1}/sts${n}b"`),
    );
    return [`node${index}`, { paths: ["common", `hosts/node${index}`], system: "bank", host: `host${index >> 1}` }];
  });
  writeConfig(directory, { nodes: Object.fromEntries(nodes) });
}

function nodeId(index: number): string {
  return `n${index.toString(36).padStart(3, "0")}`;
}

function writeConfig(directory: string, config: object): void {
  mkdirSync(directory, { recursive: true });
  writeFileSync(join(directory, ".tp1lint.json"), JSON.stringify(config));
}

export function writeSiteOperands(directory: string, count: number): void {
  const names = range(count).map((index) => `site_operand_${index}`);
  writeConfig(directory, { catalog: { process: Object.fromEntries(names.map((name) => [name, "Y|N"])) } });
  writeLines(
    directory,
    "prc",
    names.map((name) => `set ${name}=Y`),
  );
}

export function writeOverrides(directory: string, count: number): void {
  const names = range(count).map((index) => `s${index}`);
  writeConfig(directory, {
    overrides: names.map((name) => ({ files: [name], rules: { "risky-value": "off" } })),
    ignore: names.map((name) => `${name}.old*`),
  });
  for (const name of names)
    writeLines(directory, name, [`set service_group=${name}`, `set module=${name}`, "set type=other"]);
}

export function writeIstNodes(directory: string, count: number): void {
  for (const index of range(count)) {
    const id = (number: number): string => `n${(number % count).toString(36).padStart(3, "0")}`;
    writeLines(join(directory, id(index)), "betranrc", [`set node_id=${id(index)}`]);
    writeLines(join(directory, id(index)), "ist", [`set ist_node=${id(index + 1)}`, "istdef table1 4 4"]);
  }
}

export function writeSuppressions(directory: string, count: number): void {
  writeLines(
    directory,
    "prc",
    range(count).flatMap((index) => ["# tp1lint-disable-file unknown-name", `set unknown_${index}=1`]),
  );
}

export function writeStarredGlob(directory: string, count: number): void {
  writeConfig(directory, { ignore: [`${"*a".repeat(count)}b`] });
  writeLines(directory, "prc", ["set prc_process_count=64"]);
  writeLines(directory, "a".repeat(200), ["# notes"]);
}

/** Pages of a manual in HTML, each with ten operands of its own. */
export function writeManual(directory: string, count: number): void {
  for (const page of range(count)) {
    const names = range(10).map((index) => `lck_site_${page}_${index}`);
    const lines = [
      "OpenTP1 Version 7 システム定義",
      "ロックサービス定義",
      "形式",
      ...names.map((name) => `〔set ${name}=個数〕`),
      "説明",
      ...names.flatMap((name) => [`●${name}=個数 ～〈符号なし整数〉((1～60))《5》`, "個数を指定します。".repeat(40)]),
    ];
    writeLines(
      directory,
      `DEFI${page}.HTM`,
      lines.map((line) => `<P>${line}</P>`),
    );
  }
}
