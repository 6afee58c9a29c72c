import * as z from 'zod';
import { toCents } from '../../projects';

const Money = z.number('Enter an amount.').min(0, 'Enter an amount.').transform(toCents);

export const ProjectSchema = z
  .object({
    name: z.string().trim().min(1, 'Enter a name.'),
    owner: z.number(),
    budget: Money,
    deposit: Money,
    urgent: z.boolean(),
    tasks: z.array(z.object({ title: z.string().min(1, 'Name the task.') })).default([]),
  })
  .refine(({ budget, deposit }) => deposit <= budget, {
    path: ['deposit'],
    error: 'This is more than the budget.',
  });

export type ProjectValues = z.output<typeof ProjectSchema>;
