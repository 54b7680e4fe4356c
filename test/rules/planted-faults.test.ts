import { expect, test } from "vitest";
import { lint } from "../../src/index.js";
import { faults, found, only, SHOP, shopWith } from "../support/nodes.js";
import { PLANTED_FAULTS } from "../support/planted-faults.js";

test("the shipped node draws no finding on any UNIX", () => {
  for (const platform of [undefined, "linux", "aix", "hpux", "solaris"]) expect(found(SHOP, { platform })).toEqual([]);
});

test.each(PLANTED_FAULTS)(
  "$file with $right in place of $wrong draws $finding",
  ({ file, wrong, right, finding, relatedIn }) => {
    const diagnostic = only(shopWith(file, wrong, right));
    expect(`${diagnostic.file} ${diagnostic.severity} ${diagnostic.rule}`).toBe(finding);
    if (relatedIn) expect(diagnostic.related.map((each) => each.file)).toContain(relatedIn);
  },
);

test("a missing file is not taken for a typo of a name that is in use", () => {
  expect(only(shopWith("jnl", "cpdmcf", "cpdmfc")).help).toContain("cpdmcf");
  expect(only(shopWith("jnl", "cpdmcf", "cpdtrm")).help ?? "").not.toContain("cpdtrn");
});

test("a server need not be in usrconf, and two that are not both started may share a group", () => {
  expect(found(shopWith("stock2", "", SHOP.stock))).toEqual([]);
});

test("a spare journal definition that jnl does not name is no duplicate", () => {
  expect(found(shopWith("cpdspare", "", SHOP.cpdtrn))).toEqual([]);
});

test("MCF sources may be kept elsewhere, even in a whole node", () => {
  for (const file of ["manager", "apli", "bank.common", "bank.tcp", "startup.common", "startup.psvr", "mcf"]) {
    expect(found(shopWith(file, "", null))).toEqual([]);
  }
});

test("a terminal that could be in an absent startup definition is a warning", () => {
  const { manager, ...files } = shopWith("apli", "audit lname=start1", "audit lname=start2");
  expect(found(files)).toEqual(["warning undefined-name"]);
});

test("in a partial node no file or command is missing, and a name that could be in an absent file is a warning", () => {
  const { sts, closing, ...partial } = shopWith("jnl", "jnldfsv", "#");
  expect(found(partial)).toEqual([]);
  const { audit, ...withoutServer } = partial;
  expect(found(withoutServer)).toEqual(["warning undefined-name"]);
  expect(found({ apli: SHOP.apli })).toEqual([]);
});

test("servers may be elsewhere when env says so", () => {
  const { closing, ...files } = shopWith("env", "", "putenv DCUAPCONFPATH /opt/shop/uap\n");
  expect(found(files)).toEqual(["warning missing-file"]);
});

test("a file name in another letter case is valid on Windows only", () => {
  const files = shopWith("usrconf", "closing", "CLOSING");
  const about = (platform) => found(files, { platform }).filter((finding) => finding.endsWith("missing-file"));
  expect([about(undefined), about("linux"), about("windows")]).toEqual([
    ["warning missing-file"],
    ["error missing-file"],
    [],
  ]);
});

test("valid names that the catalog lacks are counted, and draw no error or warning", () => {
  const files = {
    ...shopWith("betranrc", "", "set ipc_sendbuf_size=8192\nset ipc_tcpnodelay=Y\n"),
    "startup.psvr": `${SHOP["startup.psvr"]}mcftped\n`,
    "bank.tcp": `${SHOP["bank.tcp"]}mcftalced\n`,
    manager: `${SHOP.manager}mcfmcname -s "mcfsvname=_muosi"\n`,
    osi: "mcftalccn -c osi1 -p tp -n x'0a' -z \"dtea=x'11' slot=1\"\nmcftalcle -l osi1 -t any\n",
  };
  expect(faults(files)).toEqual([]);
  expect(lint(files).summary.unchecked - lint(SHOP).summary.unchecked).toBe(6);
});

test("sources with unrelated names are linked by elimination, or by the configuration", () => {
  const {
    "bank.common": one,
    "bank.tcp": two,
    "startup.common": three,
    "startup.psvr": four,
    ...rest
  } = shopWith("bank.common", "mcftcomn", "mcftsts -l 1\nmcftcomn");
  expect(found({ ...rest, one, two, three, four })).toEqual(["warning mcf-capacity"]);
  expect(found({ one, two, three, four })).toEqual([]);
  expect(found({ one, two, three, four }, { config: { links: [{ common: "one", data: "two" }] } })).toEqual([
    "error mcf-capacity",
  ]);
});

test("a buffer group that no common part has is wrong even without a link", () => {
  const files = {
    one: SHOP["bank.common"],
    two: SHOP["bank.tcp"].replace("rcvbuf=2", "rcvbuf=3"),
    three: SHOP["startup.common"],
  };
  expect(found({ ...files, manager: SHOP.manager })).toEqual(["error undefined-buffer-group"]);
  expect(found(files)).toEqual(["warning undefined-buffer-group"]);
});
