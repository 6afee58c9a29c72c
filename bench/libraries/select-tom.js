import TomSelect from 'tom-select/base';
import 'tom-select/dist/css/tom-select.css';

// It shows 50 rows at the most, as it does by default.
window.enhance = (select) => {
  document.body.append(select);
  return new TomSelect(select, { refreshThrottle: 0 }).wrapper;
};
