<?php

namespace App;

use Symfony\Bundle\FrameworkBundle\{FrameworkBundle, Kernel\MicroKernelTrait};
use Symfony\Bundle\TwigBundle\TwigBundle;
use Symfony\Component\DependencyInjection\Loader\Configurator\ContainerConfigurator;
use Symfony\Component\HttpKernel;
use Symfony\Component\Routing\Loader\Configurator\RoutingConfigurator;

class Kernel extends HttpKernel\Kernel
{
    use MicroKernelTrait;

    public function getProjectDir(): string
    {
        return dirname(__DIR__);
    }

    public function registerBundles(): iterable
    {
        return [new FrameworkBundle(), new TwigBundle()];
    }

    protected function configureContainer(ContainerConfigurator $container): void
    {
        $container->extension('framework', [
            'secret' => 'test',
            'router' => ['utf8' => true],
            'session' => [
                'storage_factory_id' => 'session.storage.factory.native',
                'save_path' => '%kernel.project_dir%/var/sessions',
            ],
            'csrf_protection' => true,
            'form' => true,
            'validation' => true,
        ]);
        $services = $container->services()->defaults()->autowire()->autoconfigure();
        foreach ([NoteRepository::class, NoteType::class, NoteController::class] as $class) {
            $services->set($class);
        }
    }

    protected function configureRoutes(RoutingConfigurator $routes): void
    {
        foreach (['index' => '/note/', 'new' => '/note/new', 'edit' => '/note/{id}/edit'] as $action => $path) {
            $routes->add("app_note_$action", $path)->controller([NoteController::class, $action]);
        }
    }
}
