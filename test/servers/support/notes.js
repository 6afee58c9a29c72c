// The SQLite table of the notes apps. A process of its own reads it, so the app has no say.
const SCHEMA = 'create table notes (id integer primary key, title text not null unique, body text)';

const PHP_QUERY = `$db = new PDO('sqlite:notes.sqlite');
foreach (array_slice($argv, 1) as $sql) $rows = $db->query($sql)->fetchAll(PDO::FETCH_NUM);
echo json_encode($rows);`;

const PYTHON_QUERY = `import json, sqlite3, sys
with sqlite3.connect('notes.sqlite', timeout=20) as db:
    print(json.dumps([db.execute(sql).fetchall() for sql in sys.argv[1:]][-1]))`;

export const byPhp = ['php', '-r', PHP_QUERY];
export const byPython = (python) => [python, '-IS', '-c', PYTHON_QUERY];

/** Creates the table. `client` is a command that runs statements, and prints the rows of the last. */
export async function createNotes(run, client) {
  const sql = async (...statements) => JSON.parse(await run(...client, ...statements));
  await sql(SCHEMA);
  return {
    /** Empties the table, and adds these notes. The first has the id 1. */
    seed: (...titles) =>
      sql(
        'delete from notes',
        ...titles.map((title) => `insert into notes (title) values ('${title}')`),
      ),
    rows: () => sql("select title, coalesce(body, '') from notes order by id"),
  };
}
