// A .vsix is a zip with two manifests. Microsoft's packager needs a later Node.js than this project does.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { zipSync } from "fflate";

const SOURCE = "editors/vscode";
const CONTENT_TYPES = {
  json: "application/json",
  cjs: "application/javascript",
  md: "text/markdown",
  txt: "text/plain",
  vsixmanifest: "text/xml",
};

/** @param built further files of the extension, by name */
export function writeVsix(path, version, built) {
  const manifest = { ...JSON.parse(readFileSync(`${SOURCE}/package.json`, "utf8")), version };
  const files = {
    ...Object.fromEntries(readdirSync(SOURCE).map((name) => [name, readFileSync(`${SOURCE}/${name}`)])),
    ...built,
    "package.json": JSON.stringify(manifest, undefined, 2),
  };
  const defaults = Object.entries(CONTENT_TYPES).map(
    ([ending, type]) => `<Default Extension=".${ending}" ContentType="${type}"/>`,
  );
  const entries = [
    [
      "[Content_Types].xml",
      `<?xml version="1.0" encoding="utf-8"?>\n<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${defaults.join("")}</Types>\n`,
    ],
    ["extension.vsixmanifest", packageManifest(manifest)],
    ...Object.entries(files).map(([name, content]) => [`extension/${name}`, content]),
  ];
  writeFileSync(path, zipSync(Object.fromEntries(entries.map(([name, content]) => [name, Buffer.from(content)]))));
}

function packageManifest({ name, version, publisher, displayName, description, engines }) {
  return `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${displayName}</DisplayName>
    <Description xml:space="preserve">${description}</Description>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${engines.vscode}"/>
    </Properties>
  </Metadata>
  <Installation>
    <InstallationTarget Id="Microsoft.VisualStudio.Code"/>
  </Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
  </Assets>
</PackageManifest>
`;
}
