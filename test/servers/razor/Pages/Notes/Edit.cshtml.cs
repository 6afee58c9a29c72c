using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Notebook.Models;

namespace Notebook.Pages.Notes;

public class EditModel : PageModel
{
    [BindProperty]
    public Note Note { get; set; } = default!;

    public IActionResult OnGet(int? id)
    {
        if (NoteStore.All().Find(it => it.Id == id) is not Note note) return NotFound();
        Note = note;
        return Page();
    }

    public IActionResult OnPost()
    {
        if (NoteStore.IsTaken(Note)) ModelState.AddModelError("Note.Title", "This title is taken.");
        if (!ModelState.IsValid) return Page();
        NoteStore.Save(Note);
        TempData["Message"] = "Note updated.";
        return RedirectToPage("./Index");
    }
}
