import 'attune-elements/search-select';

window.enhance = (select) => {
  const element = Object.assign(document.createElement('search-select'), { label: 'City' });
  element.append(select);
  document.body.append(element);
  return element;
};
