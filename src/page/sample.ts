import type { Workload } from "../sizing/inputs.js";
import type { Picked } from "./picked-files.js";

// A small system in two environments. The test one has a few mistakes of the kinds that tp1lint is for.

function node(id: string, processes: number): Record<string, string> {
  return {
    betranrc: `# システム共通定義\nset system_id=${id.slice(0, 2)}\nset node_id=${id}\nset name_port=10000\nset max_socket_descriptors=128\n`,
    env: "# システム環境定義\nset mode_conf=MANUAL2\nset static_shmpool_size=2048\nset dynamic_shmpool_size=1024\n",
    sysconf: "dcsvstart -m _mu01\n",
    sts: 'set sts_file_name_1="sts1","/fs1/sts1a","/fs2/sts1b"\nset sts_file_name_2="sts2","/fs2/sts2a","/fs3/sts2b"\n',
    mcf: "set max_socket_descriptors=128\nset max_open_fds=800\n",
    "host.comn": 'mcftenv -s 01 -a apli\nmcftcomn\nmcfttrc\nmcftbuf -g "groupno=1 length=4096 count=64"\n',
    "host.tcp":
      'mcftalccn -c host1 -p tcp -t tcp -y "mode=server" \\\n          -g "sndbuf=1 rcvbuf=1" -r "portno=20001"\nmcftalcle -l host1 -t any\nmcftalced\n',
    mcfutcp: 'set module="mcfutcp"\n',
    prc: `# プロセスサービス定義\n\n# 性能試験の結果による\nset prc_process_count=${processes}\nset prc_coresave_path=/var/tp1/core\nset prc_corecompress=Y\n\nprcsvpath /opt/shop/aplib:/opt/tp1/bin\n`,
    usrrc: "# ユーザサービスデフォルト定義\nset parallel_count=4,16\nset hold=N\n",
    usrconf: "dcsvstart -u order,stock\n",
    order: '# 受注\nset service_group="order"\nset module="order"\nset service="accept=order_accept"\nset type=MHP\n',
    stock:
      '# 在庫\nset service_group="stock"\nset module="stock"\nset service="find=stock_find",\\\n            "reserve=stock_reserve"\n',
    mcfmngr: '# MCFマネジャ定義\nmcfmcomn -p 400 -j 4096\nmcfmcname -s "mcfsvname=_mutcp syssvname=mcfutcp"\nmcfmuap\n',
    apli: 'mcfaalcap -n "name=order" \\\n          -g "servgrpn=order" \\\n          -v "servname=accept"\n',
  };
}

const WORKLOAD: Workload = {
  queuedOutput: 100,
  receiveLength: 1024,
  receiveSegments: 1,
  memoryInputMessages: 50,
  inputMessages: 50,
  messagingProcesses: 16,
  sendLength: 1024,
  sendSegments: 1,
  memoryOutputMessages: 50,
  outputMessages: 50,
  sendingProcesses: 16,
  systemProcesses: 20,
  concurrentCommands: 1,
};

const MISTAKES: readonly (readonly [file: string, right: string, wrong: string])[] = [
  [
    "prc",
    "/var/tp1/core\nset prc_corecompress=Y",
    "spool/core\nset prc_corecompress＝Y\nset term_watch_time=5\nset term_watch_count=1\nset max_socket_descriptors=32",
  ],
  ["stock", "# 在庫", "# 在庫\nset pararell_count=8"],
  ["usrrc", "4,16", "24,48"],
  ["mcfmngr", "-j 4096", "-j 4098"],
  ["apli", "servname=accept", "servname=acept"],
];

export function sampleFiles(): Picked {
  const test = node("ks01", 64);
  for (const [file, right, wrong] of MISTAKES) test[file] = test[file]?.replace(right, wrong) ?? "";
  const definitions = Object.entries({ honban: node("hb01", 128), kensho: test }).flatMap(([folder, files]) =>
    Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text] as const),
  );
  return [...definitions, [".tp1lint.json", JSON.stringify({ workload: WORKLOAD })]].map(([path, text]) => [
    `sample/${path}`,
    new Blob([text]),
  ]);
}
