// The hexcone model of hue, saturation and brightness, with each step rounded to a float.
import { doubleToInt } from "../../core/arithmetic.ts";
import type { float, int } from "../../core/primitives.ts";

const { fround } = Math;

export function hsbToChannels(hue: float, saturation: float, brightness: float): int[] {
  const angle = saturation === 0 ? 0 : fround(fround(hue - Math.floor(hue)) * 6);
  const fraction = angle - Math.floor(angle);
  const dimmed = (share: float): float => fround(brightness * fround(1 - fround(saturation * share)));
  const [low, falling, rising] = [1, fraction, fround(1 - fraction)].map(dimmed);
  const sectors = [
    [brightness, rising, low],
    [falling, brightness, low],
    [low, brightness, rising],
    [low, falling, brightness],
    [rising, low, brightness],
    [brightness, low, falling],
  ];
  return (sectors[doubleToInt(angle)] ?? [0, 0, 0]).map((level) => doubleToInt(fround(fround(level * 255) + 0.5)));
}

export function channelsToHsb(red: int, green: int, blue: int): float[] {
  const high = Math.max(red, green, blue);
  const spread = high - Math.min(red, green, blue);
  if (high === 0 || spread === 0) return [0, 0, high / 255];
  const [r, g, b] = [red, green, blue].map((channel) => fround((high - channel) / spread));
  const angle = red === high ? b - g : green === high ? fround(2 + r) - b : fround(4 + g) - r;
  const hue = fround(fround(angle) / 6);
  return [hue < 0 ? hue + 1 : hue, spread / high, high / 255];
}
