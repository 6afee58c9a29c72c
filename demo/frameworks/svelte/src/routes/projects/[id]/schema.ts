import * as v from 'valibot';
import { toCents } from '../../../../../projects';

const Money = v.pipe(
  v.number('Enter an amount.'),
  v.minValue(0, 'Enter an amount.'),
  v.transform(toCents),
);
const Task = v.object({ title: v.pipe(v.string(), v.nonEmpty('Name the task.')) });

export const ProjectSchema = v.pipe(
  v.object({
    name: v.pipe(v.string(), v.trim(), v.nonEmpty('Enter a name.')),
    owner: v.number(),
    budget: Money,
    deposit: Money,
    urgent: v.boolean(),
    tasks: v.optional(v.array(Task), []),
  }),
  v.forward(
    v.check(({ budget, deposit }) => deposit <= budget, 'This is more than the budget.'),
    ['deposit'],
  ),
);

export type ProjectValues = v.InferOutput<typeof ProjectSchema>;
