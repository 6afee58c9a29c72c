// What a form or a dialog knows of the `<async-upload>`s in it, which may not be defined.

export interface UploadElement extends Element {
  uploading?: boolean;
  value?: string;
}

export const uploadsIn = <Upload extends UploadElement>(root: Element | null): Upload[] => [
  ...(root?.querySelectorAll<Upload>('async-upload') ?? []),
];

export const hasRunningUploads = (root: Element | null): boolean =>
  uploadsIn(root).some(({ uploading }) => uploading);
