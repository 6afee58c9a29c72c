const ALIASES = new Map([
  ['ios', 'cupertino'],
  ['macos', 'cupertino'],
  ['windows', 'fluent'],
  ['android', 'material'],
]);

export interface Device {
  userAgent?: string;
  userAgentData?: { platform: string };
}

/** The skin that a `platform` value stands for. */
export function skinName(platform: string): string {
  const name = platform.trim().toLowerCase();
  return ALIASES.get(name) ?? name;
}

/** Client hints are missing in Safari, Firefox and on plain HTTP. An iPad calls itself a Mac. */
export function deviceSkin(device: Device = navigator): string {
  const system = device.userAgentData?.platform || device.userAgent || '';
  if (/^iOS|Mac|iPhone|iPad|mac/.test(system)) return 'cupertino';
  return /Windows/.test(system) ? 'fluent' : 'material';
}
