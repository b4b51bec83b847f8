import { defineClass, type Exception, IllegalArgumentException, type int, JavaObject } from "javats/runtime";
import { Assertions, csvSource, junit } from "javats/testing";
import { Game } from "./Game.js";
import { it } from "vitest";

const { assertEquals, assertThrows } = Assertions;

export class GameTest extends JavaObject {
  game: Game | null = null;
}
defineClass(GameTest, "bowling.GameTest");

const describe = junit(it);

describe("GameTest", { className: "bowling.GameTest", create: () => new GameTest() }, (test) => {
  test.beforeEach((self) => {
    self.game = new Game();
  });

  test("a spare earns the next roll", { method: "spare" }, (self) => {
    self.game!.roll(6);
    self.game!.roll(4);
    self.game!.roll(3);
    assertEquals(16, self.game!.score());
  });

  test.each(
    "sameRollThroughout(int, int, int)",
    { sources: [csvSource(["0, 20, 0", "5, 21, 150", "10, 12, 300"])], parameters: ["int", "int", "int"] },
    (self, pins: int, times: int, score: int) => {
      for (let i = 0; i < times; i++) self.game!.roll(pins);
      assertEquals(score, self.game!.score());
    },
  );

  test("refusesElevenPins", (self) => {
    const refusal: Exception = assertThrows(IllegalArgumentException, () => self.game!.roll(11));
    assertEquals("Cannot knock down 11 pins", refusal.getMessage());
  });
});
