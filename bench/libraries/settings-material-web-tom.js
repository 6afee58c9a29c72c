import TomSelect from 'tom-select/base';
import 'tom-select/dist/css/tom-select.css';
import './settings-material-web-base.js';

new TomSelect('select');
