import {
  ArrayList,
  defineClass,
  IllegalArgumentException,
  type int,
  Integer,
  JavaObject,
  type List,
} from "javats/runtime";

/** One player's game of ten-pin bowling. */
export class Game extends JavaObject {
  private static readonly PINS: int = 10;
  private static readonly FRAMES: int = 10;

  private readonly rolls: List<Integer> = new ArrayList();

  roll(pins: int): void {
    if (pins < 0 || pins > Game.PINS) throw new IllegalArgumentException(`Cannot knock down ${pins} pins`);
    this.rolls.add(Integer.valueOf(pins));
  }

  /** The score so far. A roll that is still to come counts as nothing. */
  score(): int {
    let score = 0;
    let next = 0;
    for (let frame = 0; frame < Game.FRAMES; frame++) {
      const isStrike = this.pinsAt(next) === Game.PINS;
      const firstTwo = (this.pinsAt(next) + this.pinsAt((next + 1) | 0)) | 0;
      score =
        (score + (isStrike || firstTwo === Game.PINS ? (firstTwo + this.pinsAt((next + 2) | 0)) | 0 : firstTwo)) | 0;
      next = (next + (isStrike ? 1 : 2)) | 0;
    }
    return score;
  }

  private pinsAt(index: int): int {
    return index < this.rolls.size() ? this.rolls.get(index).intValue() : 0;
  }
}
defineClass(Game, "bowling.Game");
