<?php

namespace App;

class NoteRepository
{
    public function findAll(): array
    {
        return $this->query('select * from notes');
    }

    public function find(int $id): ?array
    {
        return $this->query('select * from notes where id = ?', $id)[0] ?? null;
    }

    public function isTaken(?string $title, ?int $exceptId): bool
    {
        return (bool) $this->query('select 1 from notes where title = ? and id is not ?', $title, $exceptId);
    }

    public function save(array $note): void
    {
        $this->query(
            'insert into notes values (?, ?, ?) on conflict (id) do update set title = excluded.title, body = excluded.body',
            $note['id'] ?? null,
            $note['title'],
            $note['body'],
        );
    }

    private function query(string $sql, ...$values): array
    {
        $statement = (new \PDO('sqlite:' . __DIR__ . '/../notes.sqlite'))->prepare($sql);
        $statement->execute($values);

        return $statement->fetchAll(\PDO::FETCH_ASSOC);
    }
}
