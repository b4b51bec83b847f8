package bowling;

import java.util.ArrayList;
import java.util.List;

/** One player's game of ten-pin bowling. */
public class Game {
    private static final int PINS = 10;
    private static final int FRAMES = 10;

    private final List<Integer> rolls = new ArrayList<>();

    public void roll(int pins) {
        if (pins < 0 || pins > PINS) throw new IllegalArgumentException("Cannot knock down " + pins + " pins");
        rolls.add(pins);
    }

    /** The score so far. A roll that is still to come counts as nothing. */
    public int score() {
        int score = 0;
        int next = 0;
        for (int frame = 0; frame < FRAMES; frame++) {
            boolean isStrike = pinsAt(next) == PINS;
            int firstTwo = pinsAt(next) + pinsAt(next + 1);
            score += isStrike || firstTwo == PINS ? firstTwo + pinsAt(next + 2) : firstTwo;
            next += isStrike ? 1 : 2;
        }
        return score;
    }

    private int pinsAt(int index) {
        return index < rolls.size() ? rolls.get(index) : 0;
    }
}
