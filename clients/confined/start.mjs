/** Starts parc with reservations and a memory limit that fit into a given address space. See `parc` beside this file. */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import process from 'node:process';
import threads from 'node:worker_threads';
import { divide } from './budget.mjs';

const MEGABYTE = 2 ** 20;
const STATUS_FILE = '/proc/self/status';

/**
 * @param {string} status
 * @param {string} message
 * @param {number} exitCode
 */
function refuse(status, message, exitCode) {
  process.stdout.write(`% SZS status ${status} for unknown\n`);
  process.stderr.write(`parc: ${message}\n`);
  process.exitCode = exitCode;
}

/** Only Linux tells. Elsewhere the limit is taken to be one on resident memory. */
function mappedMegabytes() {
  const kilobytes = existsSync(STATUS_FILE) ? /^VmSize:\s*(\d+)/m.exec(readFileSync(STATUS_FILE, 'utf8')) : null;
  return kilobytes ? Number(kilobytes[1]) / 1024 : process.memoryUsage.rss() / MEGABYTE;
}

/**
 * Node has no flag for what a thread reserves: only the code that starts it can say.
 * @param {threads.ResourceLimits} limits
 */
function limitThreads(limits) {
  threads.Worker = class extends threads.Worker {
    /**
     * @param {string | URL} path
     * @param {threads.WorkerOptions} [options]
     */
    constructor(path, options) {
      super(path, { ...options, resourceLimits: { ...options?.resourceLimits, ...limits } });
    }
  };
}

/**
 * @param {number} memoryLimit
 * @param {number} cores
 * @param {string[]} args
 */
function prove(memoryLimit, cores, args) {
  process.argv.splice(2, Infinity, '--memory-limit', String(memoryLimit), '--cores', String(cores), ...args);
  createRequire(import.meta.url)('../../dist/parc.js');
}

/** @param {string[]} args */
function main([megabytes = '', cores = '', ...args]) {
  if (!/^\d+$/.test(megabytes) || !/^[1-9]\d*$/.test(cores)) {
    return refuse('UsageError', 'expected MB CORES PROBLEM [options], with whole numbers and at least one core.', 2);
  }
  const mostCores = Math.min(Number(cores), availableParallelism());
  if (Number(megabytes) === 0) return prove(0, mostCores, args);
  const mapped = mappedMegabytes();
  const budget = divide(Number(megabytes) - mapped, process.memoryUsage.rss() / MEGABYTE, mostCores);
  if (budget === undefined) {
    return refuse('MemoryOut', `Node alone takes ${Math.ceil(mapped)} of the ${megabytes} MB of address space.`, 1);
  }
  limitThreads(budget.threadLimits);
  return prove(budget.memoryLimit, budget.cores, args);
}

main(process.argv.slice(2));
