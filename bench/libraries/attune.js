import 'attune-elements/async-button';
import 'attune-elements/debounced-input';
