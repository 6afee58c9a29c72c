using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Notebook.Models;

namespace Notebook.Pages.Notes;

public class CreateModel : PageModel
{
    [BindProperty]
    public Note Note { get; set; } = default!;

    public void OnGet()
    {
    }

    public IActionResult OnPost()
    {
        if (NoteStore.IsTaken(Note)) ModelState.AddModelError("Note.Title", "This title is taken.");
        if (!ModelState.IsValid) return Page();
        NoteStore.Save(Note);
        TempData["Message"] = "Note created.";
        return RedirectToPage("./Index");
    }
}
