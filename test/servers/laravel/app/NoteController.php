<?php

namespace App;

use Illuminate\Http\Request;
use Illuminate\Routing\Controller;
use Illuminate\Validation\Rule;

class NoteController extends Controller
{
    /** What the names of its routes and of its form's view start with. */
    protected $name = 'notes';

    public function index()
    {
        return view('index', ['name' => $this->name, 'notes' => Note::all()]);
    }

    public function create()
    {
        return view("$this->name.form", ['note' => new Note()]);
    }

    public function store(Request $request)
    {
        Note::create($request->validate($this->rules()));

        return redirect()->route("$this->name.index")->with('status', 'Note created.');
    }

    public function edit(Note $note)
    {
        return view("$this->name.form", ['note' => $note]);
    }

    public function update(Request $request, Note $note)
    {
        $note->update($request->validate($this->rules($note)));

        return redirect()->route("$this->name.index")->with('status', 'Note updated.');
    }

    private function rules(?Note $note = null)
    {
        return ['title' => ['required', Rule::unique('notes')->ignore($note)], 'body' => 'nullable'];
    }
}

class BreezeController extends NoteController
{
    protected $name = 'breeze';
}
