<?php

use Symfony\Component\HttpFoundation\Request;

foreach (['Bundle/FrameworkBundle', 'Bundle/TwigBundle', 'Component/Security/Csrf', 'Component/Translation'] as $part) {
    require_once "Symfony/$part/autoload.php";
}
foreach (['Kernel', 'NoteRepository', 'NoteType', 'NoteController'] as $class) {
    require __DIR__ . "/../src/$class.php";
}

$kernel = new App\Kernel('prod', false);
$request = Request::createFromGlobals();
$kernel->terminate($request, $kernel->handle($request)->send());
