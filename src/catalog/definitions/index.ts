import type { DefinitionSpec } from "../schema.js";
import { archiveJournalDefinition } from "./archive-journal.js";
import { checkpointDumpDefinition } from "./checkpoint-dump.js";
import { clientDefinition } from "./client.js";
import { damDefinition } from "./dam.js";
import { environmentDefinition } from "./environment.js";
import { extendedRmDefinition } from "./extended-rm.js";
import { globalArchiveJournalDefinition } from "./global-archive-journal.js";
import { intervalDefinition } from "./interval.js";
import { istDefinition } from "./ist.js";
import { jnlPerformanceTraceDefinition } from "./jnl-performance-trace.js";
import { journalDefinition } from "./journal.js";
import { lckPerformanceTraceDefinition } from "./lck-performance-trace.js";
import { lockDefinition } from "./lock.js";
import { logDefinition } from "./log.js";
import { mcfApplicationDefinition } from "./mcf-application.js";
import { mcfApplicationStartupDefinition } from "./mcf-application-startup.js";
import { mcfCommonInfoDefinition } from "./mcf-common-info.js";
import { mcfCommunicationDefinition } from "./mcf-communication.js";
import { mcfManagerDefinition } from "./mcf-manager.js";
import { mcfOtherProtocolsDefinition } from "./mcf-other-protocols.js";
import { mcfServiceInfoDefinition } from "./mcf-service-info.js";
import { mcfTcpipDefinition } from "./mcf-tcpip.js";
import { mcfTraceDefinition } from "./mcf-trace.js";
import { messageQueueDefinition } from "./message-queue.js";
import { mqaDefinition, mqcDefinition, mqtDefinition } from "./message-queue-product.js";
import { monitoredRmDefinition } from "./monitored-rm.js";
import { multinodeDefinition } from "./multinode.js";
import { multinodePhysicalDefinition } from "./multinode-physical.js";
import { nameDefinition } from "./name.js";
import { performanceTraceDefinition } from "./performance-trace.js";
import { processDefinition } from "./process.js";
import { rapClientManagerDefinition } from "./rap-client-manager.js";
import { rapListenerDefinition } from "./rap-listener.js";
import { realtimeItemsDefinition } from "./realtime-items.js";
import { realtimeStatisticsDefinition } from "./realtime-statistics.js";
import { rmmDefinition } from "./rmm.js";
import { scheduleDefinition } from "./schedule.js";
import { statusDefinition } from "./status.js";
import { systemCommonDefinition } from "./system-common.js";
import { systemJournalDefinition } from "./system-journal.js";
import { systemServicesDefinition } from "./system-services.js";
import { tamDefinition } from "./tam.js";
import { testerDefinition } from "./tester.js";
import { timerDefinition } from "./timer.js";
import { transactionDefinition } from "./transaction.js";
import { trnEventTraceDefinition } from "./trn-event-trace.js";
import { userDefaultDefinition } from "./user-default.js";
import { userNetworkDefinition } from "./user-network.js";
import { userServiceDefinition } from "./user-service.js";
import { userServicesDefinition } from "./user-services.js";
import { xaResourceDefinition } from "./xa-resource.js";
import { xarPerformanceTraceDefinition } from "./xar-performance-trace.js";
import { xatmiDefinition } from "./xatmi.js";

export const DEFINITIONS: readonly DefinitionSpec[] = [
  archiveJournalDefinition,
  checkpointDumpDefinition,
  clientDefinition,
  damDefinition,
  environmentDefinition,
  extendedRmDefinition,
  globalArchiveJournalDefinition,
  intervalDefinition,
  istDefinition,
  jnlPerformanceTraceDefinition,
  journalDefinition,
  lckPerformanceTraceDefinition,
  lockDefinition,
  logDefinition,
  mcfApplicationDefinition,
  mcfApplicationStartupDefinition,
  mcfCommonInfoDefinition,
  mcfCommunicationDefinition,
  mcfManagerDefinition,
  mcfOtherProtocolsDefinition,
  mcfServiceInfoDefinition,
  mcfTcpipDefinition,
  mcfTraceDefinition,
  messageQueueDefinition,
  monitoredRmDefinition,
  mqaDefinition,
  mqcDefinition,
  mqtDefinition,
  multinodeDefinition,
  multinodePhysicalDefinition,
  nameDefinition,
  performanceTraceDefinition,
  processDefinition,
  rapClientManagerDefinition,
  rapListenerDefinition,
  realtimeItemsDefinition,
  realtimeStatisticsDefinition,
  rmmDefinition,
  scheduleDefinition,
  statusDefinition,
  systemCommonDefinition,
  systemJournalDefinition,
  systemServicesDefinition,
  tamDefinition,
  testerDefinition,
  timerDefinition,
  transactionDefinition,
  trnEventTraceDefinition,
  userDefaultDefinition,
  userNetworkDefinition,
  userServiceDefinition,
  userServicesDefinition,
  xaResourceDefinition,
  xarPerformanceTraceDefinition,
  xatmiDefinition,
];
