import 'attune-elements/async-upload';
