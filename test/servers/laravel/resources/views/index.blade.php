@extends('layout')
@section('title', 'Notes')
@section('content')
    @foreach ($notes as $note)
        <p><a href="{{ route("$name.edit", $note) }}">{{ $note->title }}</a></p>
    @endforeach
    <a href="{{ route("$name.create") }}">New note</a>
@endsection
