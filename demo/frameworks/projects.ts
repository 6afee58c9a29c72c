// What all four apps know of their server's projects.

/** As the server has it. Money is in cents. */
export interface Project {
  name: string;
  owner: number;
  budget: number;
  deposit: number;
  urgent: boolean;
  tasks: { title: string }[];
}

export interface ProjectLink {
  id: number;
  name: string;
}

export const teams = [
  { id: 7, title: 'Design' },
  { id: 8, title: 'Engineering' },
  { id: 9, title: 'Sales' },
];

export const toCents = (euros: number) => Math.round(euros * 100);

const inEuros = (cents: number) => (cents / 100).toFixed(2);

let rowsMade = 0;

/** A row keeps its key while its number changes. */
export const newTask = (title = '') => ({ key: ++rowsMade, title });

/** As the fields show it. */
export const toFields = ({ name, owner, budget, deposit, urgent, tasks }: Project) => ({
  name,
  urgent,
  owner: `${owner}`,
  budget: inEuros(budget),
  deposit: inEuros(deposit),
  tasks: tasks.map(({ title }) => newTask(title)),
});

export const blankFields = () =>
  toFields({ name: '', owner: 7, budget: 0, deposit: 0, urgent: false, tasks: [] });

export const nextId = (id: string) => (+id % 3) + 1;
