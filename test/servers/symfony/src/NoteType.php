<?php

namespace App;

use Symfony\Component\Form\{AbstractType, FormBuilderInterface};
use Symfony\Component\Form\Extension\Core\Type\{TextareaType, TextType};
use Symfony\Component\Validator\Constraints\{Callback, NotBlank};

class NoteType extends AbstractType
{
    public function __construct(private NoteRepository $notes)
    {
    }

    public function buildForm(FormBuilderInterface $builder, array $options): void
    {
        $unique = new Callback(function ($title, $context) use ($options) {
            if ($this->notes->isTaken($title, $options['data']['id'] ?? null)) {
                $context->addViolation('This value is already used.');
            }
        });
        $builder
            ->add('title', TextType::class, ['constraints' => [new NotBlank(), $unique]])
            ->add('body', TextareaType::class, ['required' => false]);
    }
}
