@extends('layout')
@section('title', $note->exists ? 'Edit note' : 'New note')
@section('content')
    <async-form swap>
        <form method="POST" action="{{ $note->exists ? route('breeze.update', $note) : route('breeze.store') }}" class="mt-6 space-y-6">
            @csrf
            @if ($note->exists)
                @method('PUT')
            @endif
            <div>
                <label for="title" class="block font-medium text-sm text-gray-700">Title</label>
                <input id="title" name="title" type="text" class="mt-1 block w-full" value="{{ old('title', $note->title) }}" required>
                @if ($errors->has('title'))
                    <ul class="text-sm text-red-600 space-y-1 mt-2">
                        @foreach ($errors->get('title') as $message)
                            <li>{{ $message }}</li>
                        @endforeach
                    </ul>
                @endif
            </div>
            <div>
                <label for="body" class="block font-medium text-sm text-gray-700">Body</label>
                <textarea id="body" name="body" class="mt-1 block w-full">{{ old('body', $note->body) }}</textarea>
            </div>
            <button type="submit">Save</button>
        </form>
    </async-form>
@endsection
