import { MCF_RELATIONS } from "./mcf-relations.js";
import type { Relation } from "./relation.js";
import { SERVER_RELATIONS } from "./server-relations.js";
import { SERVICE_RELATIONS } from "./service-relations.js";

export const RELATIONS: readonly Relation[] = [...SERVICE_RELATIONS, ...SERVER_RELATIONS, ...MCF_RELATIONS];
