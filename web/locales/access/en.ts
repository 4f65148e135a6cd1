export const en = {
  // For screen readers
  ready: "Ready.",
  stillPrinting: "Still printing:",
  shows_text: "The screen shows text.",
  shows_graphics: "The screen shows graphics.",
  shows_both: "The screen shows graphics and text.",
  shows_mixed: "The screen shows graphics, with text below.",

  // Keys and the joystick
  touchControls: "Touch controls",
  keyboard: "Keyboard",
  joystick: "Joystick",
  keyboardOf: "{machine} keys. The arrow keys move between them.",
  hideKeyboard: "Hide the keyboard",
  extraKeys: "Extra keys",
  key_openApple: "Open Apple",
  key_solidApple: "Solid Apple",
  key_otherKeys: "PF… The keypad and other keys",
  key_letters: "ABC: the letters",
  key_space: "Space",
  key_left: "Left arrow",
  key_right: "Right arrow",
  key_up: "Up arrow",
  key_down: "Down arrow",
  stick: "Stick",
  fireFace: "{number}",
  fireButton: "Button {number}",

  // The projector
  leave: "Leave",
  leaveProjector: "Leave projector mode",
  projectorHint: "The keys that you press appear here. Tab reaches Stop and Leave.",
};
