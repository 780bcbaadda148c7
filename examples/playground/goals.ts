/** The verdict on each goal. The list is also where the user chooses whose proof or model to see. */
import type { GoalResult } from 'parc';
import { detailsOf } from './answer';
import { byId, element } from './dom';
import { MEANINGS } from './meanings';

const list = byId('goals', HTMLElement);

export function showGoals(goals: readonly GoalResult[]): void {
  const firstDecided = goals.findIndex(({ proof, model, saturation }) => proof ?? model ?? saturation);
  list.hidden = goals.length === 0;
  list.replaceChildren(...goals.map((goal, index) => rowOf(goal, index === Math.max(0, firstDecided))));
}

/** Its index among the goals. */
export function chosenGoal(): number {
  return [...list.querySelectorAll('input')].findIndex(({ checked }) => checked);
}

function rowOf(goal: GoalResult, checked: boolean): HTMLElement {
  const choice = Object.assign(element('input'), { type: 'radio', name: 'goal', checked });
  const row = element('div', element('label', choice, element('span', goal.name), ' ', element('b', goal.status)));
  row.dataset.tone = MEANINGS[goal.status].tone;
  row.append(...detailsOf(goal));
  return row;
}
