// Model-translated.
import type { FullTable } from '../messages/english.js';
import { registerMessages } from '../messages/registry.js';

registerMessages('fr', {
  go: 'Lancer',
  loading: 'Chargement',
  cancel: 'Annuler',
  success: 'Réussi',
  error: 'Erreur',
  aborted: 'Annulé',
  formIncomplete: 'Remplissez d’abord le formulaire',
  clear: 'Effacer',
  showPassword: 'Afficher le mot de passe',
  hidePassword: 'Masquer le mot de passe',
  checking: 'Vérification…',
  checkFailed: 'Vérification impossible',
  valid: 'Correct',
  retry: 'Réessayer',
  required: 'Remplissez ce champ',
  choiceRequired: 'Choisissez un élément dans la liste',
  search: 'Rechercher',
  close: 'Fermer',
  startSearching: 'Lancez une recherche',
  searchFor: 'Rechercher « {query} »',
  noResults: 'Aucun résultat pour « {query} »',
  resultCount: { one: '{count} résultat', other: '{count} résultats' },
  searchFailed: 'La recherche a échoué',
  queryTooLong: 'Le texte recherché est trop long',
  historyHint: 'Recherche récente. Appuyez sur Suppr pour la retirer.',
  clearHistory: 'Effacer l’historique',
} satisfies FullTable);
