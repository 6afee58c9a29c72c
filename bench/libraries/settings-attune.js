import 'attune-elements/material/async-button';
import 'attune-elements/material/async-checkbox';
import 'attune-elements/material/async-choice';
import 'attune-elements/material/async-form';
import 'attune-elements/material/async-switch';
import 'attune-elements/material/debounced-input';
import 'attune-elements/material/debounced-slider';
import 'attune-elements/material/search-select';
