/** The derivation as a graph in Graphviz's DOT language. */

import { isEmptyClause } from '../check/step';
import { isGoal, type NumberedStep, type ProofGraph } from './graph';
import type { Operators } from './operators';
import { claimWriter, title } from './wording';
import { wrap } from './wrap';

/** Graphviz refuses strings over 16 kB and nodes over 65,535 points, and nobody could read them. */
const LABEL_WIDTH = 60;
const LONGEST_LINE = 100;
const MOST_LINES = 16;

/** Outlines differ as well as colours, for print and for the colour-blind. */
const STYLES = {
  input: 'style=filled, fillcolor="#dbeafe"',
  goal: 'style="filled,bold", fillcolor="#fde68a"',
  empty: 'style="filled,rounded", fillcolor="#fecaca", peripheries=2',
  introduced: 'style=dashed',
};

export function dotGraph(graph: ProofGraph, operators: Operators): string[] {
  const claim = claimWriter(graph, operators);
  const statements = graph.steps.flatMap((step) => {
    const lines = [`${step.number}. ${title(step)}`, claim(step)].flatMap((text) => wrap('', text, 2, LABEL_WIDTH));
    const style = styleOf(step);
    return [
      `${step.number} [label=${label(lines)}${style ? `, ${style}` : ''}];`,
      ...step.parents.map((parent) => `${parent.number} -> ${step.number};`),
    ];
  });
  const settings = [
    'node [shape=box, style=rounded, fontname="sans-serif", fontsize=11];',
    ...(operators.legend.length > 0 ? [`graph [label=${label(operators.legend)}, fontname="sans-serif"];`] : []),
  ];
  return ['digraph proof {', ...[...settings, ...statements].map((line) => `  ${line}`), '}'];
}

function styleOf(step: NumberedStep): string | undefined {
  if (isEmptyClause(step)) return STYLES.empty;
  if (isGoal(step)) return STYLES.goal;
  if (step.rule === 'input') return STYLES.input;
  return step.parents.length === 0 ? STYLES.introduced : undefined;
}

/** Lines set flush left. Graphviz reads both backslash escapes and HTML entities in a quoted string. */
function label(lines: readonly string[]): string {
  const shown = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), '…'] : lines;
  const escaped = shown
    .map((line) => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE - 1)}…` : line))
    .map((line) => `${line.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}\\l`);
  return `"${escaped.join('')}"`;
}
