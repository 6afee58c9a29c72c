import { Field } from '../base/field/field.js';
import { count, duration, setting } from '../base/settings.js';
import { parseSize } from './limits.js';
import type { UploadAction } from './upload-queue.js';

/** The settings of `<async-upload>`, apart from its behaviour. */
export abstract class UploadProperties<Events> extends Field<Events> {
  /** The types and extensions that it takes, as for a native input. A wrapped one says so itself. */
  @setting() accept = '';

  /** Takes several files, and a second pick adds. A wrapped input says so itself. */
  @setting({ type: Boolean }) multiple = false;

  /** The largest that a file may be: bytes, or a size such as `5MB` or `5MiB`. */
  @setting({ attribute: 'max-size', parse: parseSize }) maxSize: number | string | undefined =
    undefined;

  /** The most files, with `multiple`. */
  @setting({ attribute: 'max-files', parse: count }) maxFiles: number | undefined = undefined;

  /** Each file is posted here at once, and the form gets the id that this answers with. */
  @setting() url = '';

  /** Sends each file at once, in place of `url`: `({ file, signal, progress }) => promise` of its id. */
  @setting({ attribute: false }) action: UploadAction | undefined = undefined;

  /** How long an upload may make no progress, in ms. Unless it is set, 30 s. Set to 0, there is no limit. */
  @setting({ parse: duration, tracked: true }) timeout = 0;
}
