import { essential } from '../../model/essential.js'
import type { Explanation } from '../../model/finding.js'
import type { SchemaNode } from '../schema/document.js'
import type { Plan } from './plan.js'
import { type Job, Run } from './state.js'

export interface Walked extends Explanation {
  /** Whether every keyword that was met could be decided. */
  readonly certain: boolean
}

/** Walks a schema beside the data, and finds every fault within the job's limit and the work budget. */
export function walk(root: SchemaNode, plan: Plan, job: Job): Walked {
  const run = new Run(job, plan)
  plan.prepared(root).check(job.data, run)
  return {
    findings: plan.overlaps ? essential(run.findings) : run.findings,
    truncated: run.truncated || run.findings.length > job.limit,
    certain: run.doubts === 0 && !run.truncated
  }
}
