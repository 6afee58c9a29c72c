// A generated scaffold, with Devise for signing in and Active Storage for a download.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { workshop } from './process.js';

const SKIPPED =
  'git bundle javascript webpack-install sprockets spring listen bootsnap test action-cable action-mailbox action-text';
const QUERY = `db = SQLite3::Database.new('db/production.sqlite3')
db.busy_timeout = 20_000
puts ARGV.map { |sql| db.execute(sql) }.last.to_json`;
const SEEDS = `User.create!(email: 'admin@example.com', password: 'open sesame')
Post.create!(title: 'Seed').file.attach(io: StringIO.new('Minutes'), filename: 'minutes.txt')`;

const TALK_COLUMNS =
  'title:string title_note:string body:text seats:integer held_on:date public:boolean';
const TALK_RULES = `validates :title, presence: true, length: { minimum: 3 }
validates :title_note, :public, presence: true
validate { errors.add(:base, 'The hall is taken') if title.blank? }`;

/** The changes to the generated templates: a pattern, and what takes its place. */
const TEMPLATES = {
  'posts/_form.html.erb': [
    [/<%= form.label :lock_version %>\s*<%= form.number_field/, '<%= form.hidden_field'],
    [
      '<%= form.submit %>',
      `<%= form.submit id: 'save' %>
      <% if post.persisted? %>
        <button id="discard" formaction="<%= post_path(post) %>" name="_method" value="delete">Delete</button>
      <% end %>`,
    ],
  ],
  // Without rails-ujs, a link cannot send DELETE.
  'posts/index.html.erb': [
    [
      /<%= link_to 'Destroy'.*%>/,
      "<async-form swap><%= button_to 'Destroy', post, method: :delete, class: 'delete' %></async-form>",
    ],
  ],
  'posts/show.html.erb': [
    [
      /$/,
      `<% if @post.file.attached? %><async-form swap>
        <%= button_to 'Download', rails_blob_path(@post.file), method: :get, id: 'download', params: { disposition: 'attachment' } %>
      </async-form><% end %>`,
    ],
  ],
  'talks/new.html.erb': [[/<%= render.*/, '<async-form enhance swap>$&</async-form>']],
  'devise/sessions/new.html.erb': [[/[^]+/, '<async-form swap>\n$&</async-form>']],
};

export async function startRails() {
  const { folder, run, serve, close } = workshop({
    RAILS_ENV: 'production',
    SECRET_KEY_BASE: 'test',
  });
  function change(path, ...replacements) {
    let text = readFileSync(`${folder}/${path}`, 'utf8');
    for (const [pattern, replacement] of replacements) {
      assert.notEqual(
        text,
        (text = text.replace(pattern, replacement)),
        `${path} lacks ${pattern}`,
      );
    }
    writeFileSync(`${folder}/${path}`, text);
  }
  await run('rails', 'new', '.', '--quiet', ...SKIPPED.split(' ').map((it) => `--skip-${it}`));
  change(
    'Gemfile',
    [/^\s*gem '(byebug|web-console|tzinfo-data)'.*/gm, ''],
    [/$/, "gem 'devise'\n"],
  );
  await run('bundle', 'install', '--local');
  const rails = (...args) => run('ruby', 'bin/rails', ...args);
  await rails(
    'generate',
    'scaffold',
    'Post',
    'title:string',
    'body:text',
    'file:attachment',
    'lock_version:integer',
  );
  await rails('generate', 'scaffold', 'Talk', ...TALK_COLUMNS.split(' '));
  change('app/models/talk.rb', [/^end/m, `${TALK_RULES}\nend`]);
  await rails('generate', 'devise:install');
  await rails('generate', 'devise', 'User');
  await rails('generate', 'devise:views', '-v', 'sessions');
  change('app/models/post.rb', [/^end/m, '  validates :title, length: { minimum: 3 }\nend']);
  change('config/routes.rb', [/^end/m, "  root 'posts#index'\nend"]);
  for (const [path, changes] of Object.entries(TEMPLATES)) change(`app/views/${path}`, ...changes);
  cpSync('test/servers/rails', folder, { recursive: true });
  writeFileSync(`${folder}/db/seeds.rb`, SEEDS);
  await rails('active_storage:install');
  await rails('db:migrate', 'db:seed');
  const port = await serve((port) => [
    'ruby',
    'bin/rails',
    'server',
    '-b',
    '127.0.0.1',
    '-p',
    `${port}`,
  ]);
  /** Gives the rows of the last statement. */
  const sql = async (...statements) =>
    JSON.parse(await run('ruby', '-rsqlite3', '-rjson', '-e', QUERY, ...statements));
  return {
    port,
    close,
    sql,
    /** The bytes of a file in Active Storage. */
    readBlob: (key) =>
      readFileSync(`${folder}/storage/${key.slice(0, 2)}/${key.slice(2, 4)}/${key}`),
    /** Empties the table, and adds these posts. The first has the file. */
    seed: (...titles) =>
      sql(
        'delete from posts',
        "delete from sqlite_sequence where name = 'posts'",
        ...titles.map(
          (title) =>
            `insert into posts (title, body, lock_version, created_at, updated_at) values ('${title}', '', 0, date(), date())`,
        ),
      ),
  };
}
