// Pages in the layouts of Hitachi's manuals. Their words, and the operands that start with lck_site, are made up.
export const LOCK_PAGE = `OpenTP1 Version 7 System Definition
[Contents][Index][Back][Next]
Lock service definition
Format
set format
[set lck_limit_foruser=locks-of-user-
                       servers]
[set lck_wait_timeout=time-to-wait]
 set lck_site_owner=owner
[set lck_site_nodes=node[,node]...]
[set lck_site_mode=fast|safe]
[set lck_site_peer=host:port]
command format
None
Function
Sets up the locks.
Explanation
lck_limit_foruser=locks-of-user-servers~<unsigned integer> ((0-327670)) <<512>>
With lck_wait_timeout=0, nothing waits.
lck_wait_timeout=time-to-wait
~<unsigned integer>((0 to 32767))<<0>>(Unit: seconds)
lck_site_owner=owner~<1-to-8-character identifier>
lck_site_nodes=node[,node]...~<identifier of 1 to 4 characters>
lck_site_mode=fast|safe~<<safe>>
lck_site_peer=host:port~<unsigned integer> ((1-65535))
`;

export const JAPANESE_ENVIRONMENT_PAGE = `OpenTP1 Version 7 システム定義
［目次］［索引］［前へ］［次へ］
システム環境定義
形式
set形式
〔set dynamic_shmpool_size＝動的共用メモリの大きさ〕
〔set site_switch＝Y｜N〕
機能
環境を決めます。
説明
●dynamic_shmpool_size＝動的共用メモリの大きさ
〜〈符号なし整数〉((０〜1992294))《4096》（単位：キロバイト）
●site_switch＝Y｜《N》
`;

export const COMMAND_PAGE = `OpenTP1 Version 7 System Definition
mcftbuf (Buffers)
Format
{{mcftbuf -g "groupno=number
              length=size
             [spare=count]"
         [-z on|off]}}
Options
-g
(Operands)
groupno=number~<unsigned integer> ((1-512))
length=size~<unsigned integer> ((512-1073741824)) (Unit: bytes)
spare=count~<unsigned integer> ((0-99)) <<0>>
-z on|off
~<<off>>
`;

export function asHtml(text, charset = "utf-8") {
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  const paragraphs = escaped.split("\n").map((line) => `<P>${line.replace(/^\w+(?==)/, "<B>$&</B>")}`);
  return `<HTML><HEAD><META content="text/html; charset=${charset}"><SCRIPT>Format</SCRIPT></HEAD>${paragraphs.join("\n")}`;
}

/** A page whose operands all take 1 to `most`. */
export function pageOfRanges(title, names, most) {
  const format = names.map((name) => `[set ${name}=n]`);
  const items = names.map((name) => `${name}=n~<unsigned integer> ((1-${most}))`);
  return ["OpenTP1 Version 7 System Definition", title, "Format", ...format, "Explanation", ...items, ""].join("\n");
}
