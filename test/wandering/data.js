// What the scenes and their server list.
const PLACES = {
  Europe: ['Lisbon', 'London', 'Lyon', 'Paris', 'Parma', 'Porto'],
  Americas: ['Lima', 'Londrina', 'Panama'],
  Asia: ['Lahore', 'Patna', 'Osaka'],
};

export const CITIES = Object.entries(PLACES).flatMap(([category, titles]) =>
  titles.map((title) => ({ id: title.toLowerCase(), title, category })),
);

/** Beginnings that find several cities, one, and none. */
export const QUERIES = ['l', 'pa', 'lon', 'osaka', 'qq'];
