import Choices from 'choices.js';
import 'choices.js/public/assets/styles/choices.css';

window.enhance = (select) => {
  document.body.append(select);
  const settings = { shouldSort: false, renderChoiceLimit: 50, searchResultLimit: 20 };
  return new Choices(select, settings).containerOuter.element;
};
