import * as z from 'zod/mini';
import { toCents } from '../../projects';

const text = (message: string) => z.string().check(z.trim(), z.minLength(1, message));
const Amount = z.number('Enter an amount.').check(z.gte(0, 'Enter an amount.'));
const Money = z.pipe(Amount, z.transform(toCents));

export const ProjectSchema = z
  .object({
    name: text('Enter a name.'),
    owner: z.number(),
    budget: Money,
    deposit: Money,
    urgent: z.boolean(),
    tasks: z._default(z.array(z.object({ title: text('Name the task.') })), []),
  })
  .check(
    z.refine(({ budget, deposit }) => deposit <= budget, {
      path: ['deposit'],
      error: 'This is more than the budget.',
    }),
  );

export type ProjectValues = z.output<typeof ProjectSchema>;
