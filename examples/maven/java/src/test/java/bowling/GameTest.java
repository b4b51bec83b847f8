package bowling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GameTest {
    private Game game;

    @BeforeEach
    void start() {
        game = new Game();
    }

    @Test
    @DisplayName("a spare earns the next roll")
    void spare() {
        game.roll(6);
        game.roll(4);
        game.roll(3);
        assertEquals(16, game.score());
    }

    @ParameterizedTest
    @CsvSource({"0, 20, 0", "5, 21, 150", "10, 12, 300"})
    void sameRollThroughout(int pins, int times, int score) {
        for (int i = 0; i < times; i++) game.roll(pins);
        assertEquals(score, game.score());
    }

    @Test
    void refusesElevenPins() {
        Exception refusal = assertThrows(IllegalArgumentException.class, () -> game.roll(11));
        assertEquals("Cannot knock down 11 pins", refusal.getMessage());
    }
}
