// Stands in for a server, for all four apps.

export interface City {
  title: string;
  subtitle: string;
}

export interface Profile {
  city: string;
  username: string;
}

export const cities: City[] = [
  { title: 'Accra', subtitle: 'Ghana' },
  { title: 'Kraków', subtitle: 'Poland' },
  { title: 'Lima', subtitle: 'Peru' },
  { title: 'Lisbon', subtitle: 'Portugal' },
  { title: 'Osaka', subtitle: 'Japan' },
  { title: 'São Paulo', subtitle: 'Brazil' },
];

export const languages = ['English', 'French', 'Japanese'];
export const topics = ['Art', 'Food', 'Music'];

export const preferences = {
  language: 'English',
  topics: ['Art'],
  notify: false,
  news: false,
  theme: 'Light',
  volume: '40',
};

export const examplePreferences = {
  language: 'Japanese',
  topics: ['Food', 'Music'],
  notify: true,
  news: true,
  theme: 'Dark',
  volume: '70',
};

const latency = () => new Promise((resolve) => setTimeout(resolve, 400));

export async function checkUsername(username: string): Promise<string> {
  await latency();
  return username === 'admin' ? 'That name is taken.' : '';
}

export async function saveProfile({ city, username }: Profile): Promise<string> {
  await latency();
  return `Saved ${username} from ${city}.`;
}

/** Stands in for a request that gives the id of a file. */
export async function uploadFile({ file }: { file: File }): Promise<string> {
  await latency();
  return file.name;
}
