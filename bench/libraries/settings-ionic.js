import { initialize } from '@ionic/core/components';
import { defineCustomElement as button } from '@ionic/core/components/ion-button.js';
import { defineCustomElement as input } from '@ionic/core/components/ion-input.js';
import { defineCustomElement as select } from '@ionic/core/components/ion-select.js';
import { defineCustomElement as selectOption } from '@ionic/core/components/ion-select-option.js';
import { defineCustomElement as toggle } from '@ionic/core/components/ion-toggle.js';
import { defineCustomElement as checkbox } from '@ionic/core/components/ion-checkbox.js';
import { defineCustomElement as radio } from '@ionic/core/components/ion-radio.js';
import { defineCustomElement as radioGroup } from '@ionic/core/components/ion-radio-group.js';
import { defineCustomElement as range } from '@ionic/core/components/ion-range.js';
import '@ionic/core/css/core.css';

initialize();
for (const define of [
  button,
  input,
  select,
  selectOption,
  toggle,
  checkbox,
  radio,
  radioGroup,
  range,
])
  define();
