<?php
// Debian has the framework but not its skeleton, so this file boots it.

use Illuminate\Contracts;
use Illuminate\Foundation;
use Illuminate\Http\Request;

require 'Illuminate/autoload.php';
foreach (['Kernel', 'Note', 'NoteController'] as $class) {
    require __DIR__ . "/../app/$class.php";
}

$app = new Foundation\Application(dirname(__DIR__));
$app->singleton(Contracts\Debug\ExceptionHandler::class, Foundation\Exceptions\Handler::class);
$app->booted(function () {
    require base_path('routes/web.php');
    app('router')->getRoutes()->refreshNameLookups();
});

$kernel = $app->make(App\Kernel::class);
$request = Request::capture();
$kernel->terminate($request, $kernel->handle($request)->send());
