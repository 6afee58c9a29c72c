<?php

use App\{BreezeController, NoteController};
use Illuminate\Support\Facades\Route;

Route::middleware('web')->group(function () {
    Route::resource('notes', NoteController::class)->except('show', 'destroy');
    Route::resource('breeze/notes', BreezeController::class)->except('show', 'destroy')->names('breeze');
});
