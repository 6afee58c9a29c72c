<?php

namespace App;

use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\HttpFoundation\{Request, Response};

class NoteController extends AbstractController
{
    public function __construct(private NoteRepository $notes)
    {
    }

    public function index(): Response
    {
        return $this->render('index.html.twig', ['notes' => $this->notes->findAll()]);
    }

    public function new(Request $request): Response
    {
        return $this->handle($request, [], 'New note', 'Note created.');
    }

    public function edit(Request $request, int $id): Response
    {
        $note = $this->notes->find($id) ?? throw $this->createNotFoundException();

        return $this->handle($request, $note, 'Edit note', 'Note updated.');
    }

    private function handle(Request $request, array $note, string $heading, string $notice): Response
    {
        $form = $this->createForm(NoteType::class, $note)->handleRequest($request);
        if ($form->isSubmitted() && $form->isValid()) {
            $this->notes->save($form->getData());
            $this->addFlash('notice', $notice);

            return $this->redirectToRoute('app_note_index', [], Response::HTTP_SEE_OTHER);
        }

        // Unlike renderForm(), this answers an invalid form with 200.
        return $this->render('form.html.twig', ['form' => $form->createView(), 'heading' => $heading]);
    }
}
