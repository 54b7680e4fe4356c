import { byteOrderMark } from "./files/byte-order-mark.js";
import { crlfLineEnding } from "./files/crlf-line-ending.js";
import { lineTooLong } from "./files/line-too-long.js";
import { nulByte } from "./files/nul-byte.js";
import { unclassifiedFile } from "./files/unclassified-file.js";
import { unreadFile } from "./files/unread-file.js";
import { utf16Encoding } from "./files/utf16-encoding.js";
import { applicationServerMismatch } from "./mcf/application-server-mismatch.js";
import { cappedValue } from "./mcf/capped-value.js";
import { descriptorLimit } from "./mcf/descriptor-limit.js";
import { differsFromModel } from "./mcf/differs-from-model.js";
import { diskQueueNeedsGroup } from "./mcf/disk-queue-needs-group.js";
import { diskQueueSetup } from "./mcf/disk-queue-setup.js";
import { duplicateApplication } from "./mcf/duplicate-application.js";
import { duplicateConnectionAddress } from "./mcf/duplicate-connection-address.js";
import { mcfCapacity } from "./mcf/mcf-capacity.js";
import { mixedUapTypes } from "./mcf/mixed-uap-types.js";
import { notWithSpp } from "./mcf/not-with-spp.js";
import { queueGroupConflict } from "./mcf/queue-group-conflict.js";
import { serviceFileName } from "./mcf/service-file-name.js";
import { standbyConnection } from "./mcf/standby-connection.js";
import { startupProcess } from "./mcf/startup-process.js";
import { undefinedBufferGroup } from "./mcf/undefined-buffer-group.js";
import { undefinedModel } from "./mcf/undefined-model.js";
import { editionMismatch } from "./names/edition-mismatch.js";
import { misplacedStatement } from "./names/misplaced-statement.js";
import { platformMismatch } from "./names/platform-mismatch.js";
import { uncheckedName } from "./names/unchecked-name.js";
import { unknownName } from "./names/unknown-name.js";
import { destinationMismatch } from "./nodes/destination-mismatch.js";
import { duplicateNodeId } from "./nodes/duplicate-node-id.js";
import { hostConflict } from "./nodes/host-conflict.js";
import { otherNodeMismatch } from "./nodes/other-node-mismatch.js";
import { standbyMismatch } from "./nodes/standby-mismatch.js";
import { unknownNode } from "./nodes/unknown-node.js";
import { advisedAgainst } from "./relations/advised-against.js";
import { conflictingValues } from "./relations/conflicting-values.js";
import { duplicateName } from "./relations/duplicate-name.js";
import { ignoredValue } from "./relations/ignored-value.js";
import { missingCompanion } from "./relations/missing-companion.js";
import { missingFile } from "./relations/missing-file.js";
import { riskyValue } from "./relations/risky-value.js";
import { undefinedName } from "./relations/undefined-name.js";
import type { Rule } from "./rule.js";
import { auditMessageIgnored } from "./services/audit-message-ignored.js";
import { checkpointDumpSetup } from "./services/checkpoint-dump-setup.js";
import { commandCombination } from "./services/command-combination.js";
import { duplicateServiceGroup } from "./services/duplicate-service-group.js";
import { journalFileGroup } from "./services/journal-file-group.js";
import { portConflict } from "./services/port-conflict.js";
import { serverSetup } from "./services/server-setup.js";
import { serviceLimit } from "./services/service-limit.js";
import { statusFileConflict } from "./services/status-file-conflict.js";
import { statusFileRedundancy } from "./services/status-file-redundancy.js";
import { watchTimeDiffers } from "./services/watch-time-differs.js";
import { journalBufferTooSmall } from "./sizing/journal-buffer-too-small.js";
import { staticPoolTooSmall } from "./sizing/static-pool-too-small.js";
import { tooFewDescriptors } from "./sizing/too-few-descriptors.js";
import { tooManyServers } from "./sizing/too-many-servers.js";
import { workAreaTooSmall } from "./sizing/work-area-too-small.js";
import { blankAroundComma } from "./syntax/blank-around-comma.js";
import { letterCase } from "./syntax/letter-case.js";
import { lookAlikeCharacter } from "./syntax/look-alike-character.js";
import { mergeConflict } from "./syntax/merge-conflict.js";
import { missingContinuation } from "./syntax/missing-continuation.js";
import { repeatedOperand } from "./syntax/repeated-operand.js";
import { statementOrder } from "./syntax/statement-order.js";
import { syntaxError } from "./syntax/syntax-error.js";
import { textAfterContinuation } from "./syntax/text-after-continuation.js";
import { unconfirmedSyntax } from "./syntax/unconfirmed-syntax.js";
import { commandCount } from "./values/command-count.js";
import { implausibleValue } from "./values/implausible-value.js";
import { invalidValue } from "./values/invalid-value.js";
import { missingOperand } from "./values/missing-operand.js";
import { outOfRange } from "./values/out-of-range.js";
import { roundedValue } from "./values/rounded-value.js";

/** The rules that read a node. The engine adds those about suppression comments, the configuration and the layout. */
export const NODE_RULES: readonly Rule[] = [
  blankAroundComma,
  letterCase,
  lookAlikeCharacter,
  mergeConflict,
  missingContinuation,
  repeatedOperand,
  statementOrder,
  syntaxError,
  textAfterContinuation,
  unconfirmedSyntax,
  byteOrderMark,
  crlfLineEnding,
  lineTooLong,
  unclassifiedFile,
  utf16Encoding,
  nulByte,
  unreadFile,
  editionMismatch,
  misplacedStatement,
  platformMismatch,
  uncheckedName,
  unknownName,
  commandCount,
  implausibleValue,
  invalidValue,
  missingOperand,
  outOfRange,
  roundedValue,
  advisedAgainst,
  conflictingValues,
  duplicateName,
  ignoredValue,
  missingCompanion,
  missingFile,
  riskyValue,
  undefinedName,
  applicationServerMismatch,
  cappedValue,
  descriptorLimit,
  differsFromModel,
  diskQueueNeedsGroup,
  diskQueueSetup,
  duplicateApplication,
  duplicateConnectionAddress,
  mcfCapacity,
  mixedUapTypes,
  notWithSpp,
  queueGroupConflict,
  serviceFileName,
  standbyConnection,
  startupProcess,
  undefinedBufferGroup,
  undefinedModel,
  auditMessageIgnored,
  checkpointDumpSetup,
  commandCombination,
  duplicateServiceGroup,
  journalFileGroup,
  otherNodeMismatch,
  portConflict,
  serverSetup,
  serviceLimit,
  statusFileConflict,
  statusFileRedundancy,
  watchTimeDiffers,
  journalBufferTooSmall,
  staticPoolTooSmall,
  tooFewDescriptors,
  tooManyServers,
  workAreaTooSmall,
  destinationMismatch,
  duplicateNodeId,
  hostConflict,
  standbyMismatch,
  unknownNode,
];
