import './settings-material-web-base.js';
import '@material/web/select/outlined-select.js';
import '@material/web/select/select-option.js';
