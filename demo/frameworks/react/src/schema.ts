import { type } from 'arktype';
import { toCents } from '../../projects';

const Money = type('number >= 0').configure({ message: 'Enter an amount.' }).pipe(toCents);
const Task = type({ title: type('string > 0').configure({ message: 'Name the task.' }) });

export const ProjectSchema = type({
  name: type(/\S/)
    .configure({ message: 'Enter a name.' })
    .pipe((name) => name.trim()),
  owner: 'number',
  budget: Money,
  deposit: Money,
  urgent: 'boolean',
  tasks: Task.array().default(() => []),
}).narrow(
  ({ budget, deposit }, context) =>
    deposit <= budget ||
    context.reject({ path: ['deposit'], message: 'This is more than the budget.' }),
);

export type ProjectValues = typeof ProjectSchema.infer;
