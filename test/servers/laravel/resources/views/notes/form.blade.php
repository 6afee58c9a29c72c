@extends('layout')
@section('title', $note->exists ? 'Edit note' : 'New note')
@section('content')
    {{-- Laravel's documentation puts the list before the form, not in it. --}}
    @if ($errors->any())
        <div class="alert alert-danger">
            <ul>
                @foreach ($errors->all() as $error)
                    <li>{{ $error }}</li>
                @endforeach
            </ul>
        </div>
    @endif
    <async-form swap>
        <form method="POST" action="{{ $note->exists ? route('notes.update', $note) : route('notes.store') }}">
            @csrf
            @if ($note->exists)
                @method('PUT')
            @endif
            <label for="title">Title</label>
            <input id="title" name="title" type="text" value="{{ old('title', $note->title) }}">
            <label for="body">Body</label>
            <textarea id="body" name="body">{{ old('body', $note->body) }}</textarea>
            <button type="submit">Save</button>
        </form>
    </async-form>
@endsection
