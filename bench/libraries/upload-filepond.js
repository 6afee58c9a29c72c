import { create, registerPlugin } from 'filepond';
import checksSize from 'filepond-plugin-file-validate-size';
import checksType from 'filepond-plugin-file-validate-type';
import previews from 'filepond-plugin-image-preview';
import 'filepond-plugin-image-preview/dist/filepond-plugin-image-preview.min.css';
import 'filepond/dist/filepond.min.css';

registerPlugin(previews, checksSize, checksType);
create(document.querySelector('input'));
