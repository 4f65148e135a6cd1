/** How a machine is shown and played. A link and a workspace each hold all of it. */
import { MONITORS } from "./machines.ts";

export const SPEEDS = ["slow", "real", "fast", "unlimited"] as const;
export type Speed = (typeof SPEEDS)[number];

export const JOYSTICKS = ["controller", "mouse", "arrows"] as const;
export type JoystickSource = (typeof JOYSTICKS)[number];

export const SETTING_CHOICES = {
  speed: SPEEDS,
  trueSpeed: [false, true],
  monitor: MONITORS,
  joystick: JOYSTICKS,
  muted: [false, true],
} as const;

export type Settings = { -readonly [Name in keyof typeof SETTING_CHOICES]: (typeof SETTING_CHOICES)[Name][number] };

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  speed: "real",
  trueSpeed: false,
  monitor: "television",
  joystick: "controller",
  muted: false,
};

/** The settings among an object's properties. One that is missing, or that only a later version has, is the default. */
export function settingsOf(source: object): Settings {
  const entries = Object.entries<readonly unknown[]>(SETTING_CHOICES).map(([name, choices]) => {
    const value: unknown = Reflect.get(source, name);
    return [name, choices.includes(value) ? value : DEFAULT_SETTINGS[name as keyof Settings]];
  });
  return Object.fromEntries(entries);
}
