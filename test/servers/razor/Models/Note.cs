using System.ComponentModel.DataAnnotations;
using System.Text.Json;

namespace Notebook.Models;

public class Note
{
    public int Id { get; set; }

    [Required]
    public string Title { get; set; } = "";

    public string? Body { get; set; }
}

// A file stands in for the database, as a driver for SQLite would need a package.
public static class NoteStore
{
    const string FileName = "notes.json";

    public static List<Note> All() => JsonSerializer.Deserialize<List<Note>>(File.ReadAllText(FileName))!;

    public static bool IsTaken(Note note) => All().Any(it => it.Title == note.Title && it.Id != note.Id);

    public static void Save(Note note)
    {
        var others = All().FindAll(it => it.Id != note.Id);
        if (note.Id == 0) note.Id = others.Select(it => it.Id).DefaultIfEmpty().Max() + 1;
        // By way of another file, so that no reader sees half of it.
        File.WriteAllText(FileName + ".new", JsonSerializer.Serialize(others.Append(note).OrderBy(it => it.Id)));
        File.Move(FileName + ".new", FileName, overwrite: true);
    }
}
