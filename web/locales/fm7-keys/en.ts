/** The words of the FM-7's keyboard, and of the Keys panel. */
export const en = {
  lamps: "Keyboard lamps",
  noSuchCharacter: "The FM-7 has no “{character}”, so nothing was typed. It has letters, katakana and a few signs.",
  noKanji: "The kanji could not be fetched, so they are drawn as blocks. Reload the page to try again.",
  typing: "Type as usual: BASIC takes small letters too. Kana from your computer’s input method arrive as katakana.",
  steerByArrows: "Play with the arrow keys",
  aboutSteering:
    "Games use 2, 4, 6 and 8 on the keypad, and move on until 5 is pressed. With this, the arrows press those keys, and letting go presses 5. A game controller always does.",
  onYourKeyboard: "On your keyboard",
  about_break: "Stops the program, as Stop does.",
  about_arrows: "Move to any line on the screen, change it, and press Return to store it.",
  about_insert: "Switch inserting on and off; delete the character at the cursor.",
  about_home: "Go to the top left corner; erase the rest of the line.",
  about_clear: "Clear the screen; copy the character above.",
  about_escape: "Pauses a listing, until another key is pressed.",
  about_pf: "F2 types LIST, F3 RUN and F4 CONT. KEY LIST shows them all.",
  about_graph: "Hold it for graphic characters. The keyboard on screen, under More, shows where they are.",
  about_kana: "Or tap the right Alt. Each key then types its kana, until you do it again.",
};
